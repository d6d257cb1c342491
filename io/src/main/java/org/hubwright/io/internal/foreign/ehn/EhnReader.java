package org.hubwright.io.internal.foreign.ehn;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Units;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileNames;
import org.hubwright.io.internal.yaml.Reading;
import org.jspecify.annotations.Nullable;

/** Reads a .ehn file. Its settings, series, hubs and networks may come in any order. */
public final class EhnReader {
    static final int MOST_STEPS = 1_000_000;
    private static final int MOST_NETWORKS = 1_000;

    private final Path file;
    private final LineMistakes mistakes;
    private final SeriesBook series;
    private final List<DataFile> dataFiles = new ArrayList<>();
    private final List<List<Statement>> networkBlocks = new ArrayList<>();
    private final List<List<Statement>> hubBlocks = new ArrayList<>();
    private final Map<Integer, NetworkBlock> networks = new LinkedHashMap<>();
    private final Map<Integer, HubBlock> hubs = new LinkedHashMap<>();
    private @Nullable List<Statement> openBlock;
    private @Nullable Header header;
    private @Nullable Units units;

    private record Header(int line, int hubs, int networks, int steps, Duration step) {}

    private EhnReader(Path file, LineMistakes mistakes) {
        this.file = file;
        this.mistakes = mistakes;
        this.series = new SeriesBook(mistakes);
    }

    /** Reads the text of a file, beside which its data files are. */
    public static Reading read(String text, Path file, String name, LineMistakes mistakes) {
        EhnReader reader = new EhnReader(file, mistakes);
        for (Statement statement : Statement.split(text, mistakes)) {
            mistakes.attempt(statement.line(), () -> reader.sort(statement));
        }
        reader.series.open(reader.dataFiles);
        reader.readBlocks();
        Case input = reader.build().name(name).build();
        return new Reading(
                input, reader.dataFiles.stream().map(DataFile::path).toList(), List.copyOf(reader.series.origins()));
    }

    /** Reads a setting at once, and files any other line under its hub or network. */
    private void sort(Statement statement) {
        if (statement.text().contains("=")) {
            series.define(statement);
        } else if (statement.take("SYS")) {
            readHeader(statement);
        } else if (statement.take("Units")) {
            Mistake.unless(units == null, "there is a second Units line");
            units = new Units(Words.power(statement.word("the unit of power")), statement.rest("the currency"));
        } else if (statement.take("Data")) {
            dataFiles.add(DataFile.of(dataPath(statement.rest("the file's name"))));
        } else if (statement.take("IC")) {
            open(networkBlocks, statement);
        } else if (statement.take("H")) {
            open(hubBlocks, statement);
        } else if (openBlock != null) {
            openBlock.add(statement);
        } else {
            throw new Mistake(Excerpts.quote(statement.text())
                    + " belongs to no hub (H …) or network (IC …); the header starts with SYS, and a comment with %");
        }
    }

    private void open(List<List<Statement>> blocks, Statement first) {
        openBlock = new ArrayList<>(List.of(first));
        blocks.add(openBlock);
    }

    private Path dataPath(String name) {
        try {
            return FileNames.beside(file, name.replaceAll("^['\"]|['\"];?$", ""));
        } catch (InvalidPathException e) {
            throw new Mistake(Excerpts.quote(name) + " is not a file's name");
        }
    }

    private void readHeader(Statement statement) {
        Mistake.unless(header == null, "there is a second header");
        header = new Header(
                statement.line(),
                statement.whole("the number of hubs", 0, Integer.MAX_VALUE),
                statement.whole("the number of networks", 1, MOST_NETWORKS),
                statement.whole("the number of steps", 1, MOST_STEPS),
                Words.step(statement.atEnd() ? 1 : Statement.number(statement.word("the hours"), "a step's length")));
        statement.end();
        mistakes.origin(statement.line(), "time");
    }

    private void readBlocks() {
        if (networkBlocks.isEmpty() || networkBlocks.size() > MOST_NETWORKS) {
            throw mistakes.fatal(
                    0,
                    "the file has " + networkBlocks.size() + " networks; it needs from 1 to " + MOST_NETWORKS
                            + ", each under a line IC id type nodes arcs generators loads compressors");
        }
        if (header != null && (header.hubs() != hubBlocks.size() || header.networks() != networkBlocks.size())) {
            mistakes.add(
                    header.line(),
                    "the header announces " + header.hubs() + " hubs and " + header.networks()
                            + " networks, but the file has " + hubBlocks.size() + " and " + networkBlocks.size());
        }
        networkBlocks.forEach(block -> mistakes.attempt(block.get(0).line(), () -> readNetwork(block)));
        if (networks.size() == networkBlocks.size()) {
            hubBlocks.forEach(block -> mistakes.attempt(block.get(0).line(), () -> readHub(block)));
        }
        mistakes.throwIfAny();
        networks.values().forEach(NetworkBlock::checkCounts);
        hubs.values().forEach(HubBlock::checkCounts);
    }

    private void readNetwork(List<Statement> block) {
        NetworkBlock network = new NetworkBlock(block.get(0), networks.values(), series, mistakes);
        Mistake.unless(networks.putIfAbsent(network.id, network) == null, "there is a second network " + network.id);
        block.stream().skip(1).forEach(line -> mistakes.attempt(line.line(), () -> network.read(line)));
    }

    private void readHub(List<Statement> block) {
        HubBlock hub = new HubBlock(block.get(0), mistakes);
        Mistake.unless(hubs.putIfAbsent(hub.id, hub) == null, "there is a second hub " + hub.id);
        for (Statement flow : block.subList(1, block.size())) {
            mistakes.attempt(flow.line(), () -> hub.add(HubLine.read(flow, networks, series), flow.line()));
        }
    }

    private Case.Builder build() {
        return (header == null ? series.start(null, Duration.ofHours(1)) : series.start(header.steps(), header.step()))
                .units(Objects.requireNonNullElse(units, new Units(Units.Power.MW, Units.DEFAULT.currency())))
                .networks(networks.values().stream().map(NetworkBlock::build).toList())
                .hubs(hubs.values().stream().map(HubBlock::build).toList());
    }
}
