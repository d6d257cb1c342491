package org.hubwright.io.internal.yaml.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Turns Jackson's tokens into values. It allows the comments and trailing commas that editors leave. */
final class JsonParser {
    private JsonParser() {}

    static Document parse(String file, String text) {
        TreeBuilder tree = new TreeBuilder(file);
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build();
        try (var parser = factory.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = parser.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    tree.startMapping(line, null);
                } else if (token == JsonToken.START_ARRAY) {
                    tree.startSequence(line, null);
                } else if (token.isStructEnd()) {
                    tree.end();
                } else if (token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING) {
                    tree.scalar(new Value.Scalar(line, parser.getText(), false), null);
                } else if (token == JsonToken.VALUE_NULL) {
                    // In YAML the word null can be a name, but this sign cannot.
                    tree.scalar(new Value.Scalar(line, "~", true), null);
                } else {
                    // Python writes the infinite and the undefined as Infinity and NaN.
                    String number = parser.getText().replace("Infinity", ".inf").replace("NaN", ".nan");
                    tree.scalar(new Value.Scalar(line, number, true), null);
                }
            }
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            String reason = e.getOriginalMessage().replaceAll(" ?\\((start marker|for \\w+ starting) at \\[.*", "");
            throw tree.stop(
                    where == null ? 0 : Math.max(0, where.getLineNr()),
                    "is not valid JSON: " + reason + "; check the commas, quotes and brackets here and just above");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree.finish();
    }
}
