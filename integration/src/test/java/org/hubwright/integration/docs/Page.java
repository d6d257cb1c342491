package org.hubwright.integration.docs;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page's blocks of code, and the files that it links to. */
record Page(List<Snippet> snippets, List<String> links) {
    static Page parse(String markdown) {
        Page page = new Page(new ArrayList<>(), new ArrayList<>());
        Parser parser =
                Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
        parser.parse(markdown).accept(new AbstractVisitor() {
            @Override
            public void visit(FencedCodeBlock block) {
                page.add(block, block.getInfo(), block.getLiteral());
            }

            @Override
            public void visit(IndentedCodeBlock block) {
                page.add(block, "", block.getLiteral());
            }

            @Override
            public void visit(Link link) {
                page.add(link.getDestination());
            }

            @Override
            public void visit(Image image) {
                page.add(image.getDestination());
            }
        });
        return page;
    }

    private void add(Node block, String info, String text) {
        snippets.add(Snippet.of(block.getSourceSpans().get(0).getLineIndex() + 1, info, text));
    }

    private void add(String destination) {
        if (!destination.contains(":") && !destination.startsWith("#")) {
            links.add(destination.split("#", 2)[0]);
        }
    }
}
