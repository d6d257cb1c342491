package org.hubwright.solver.cplex;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.hubwright.solver.Program;
import org.hubwright.solver.export.ProgramFormat;

/** The private temporary folder of one CPLEX process. */
final class Workspace implements AutoCloseable {
    static final String MODEL = "model.mps";
    static final String PARAMETERS = "model.prm";
    static final String START = "model.mst";
    static final String SOLUTION = "model.sol";
    static final String SCRIPT = "model.run";

    private final Path folder;

    Workspace() throws IOException {
        folder = Files.createTempDirectory("hubwright-cplex-").toAbsolutePath();
    }

    Path folder() {
        return folder;
    }

    void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }

    void writeModel(Program program) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(MODEL))) {
            ProgramFormat.MPS.write(program, out);
        }
    }

    /** Writes the integer columns of a start; CPLEX solves for the others. */
    void writeStart(Program program, double[] start) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n")
                .append("<CPLEXSolutions version=\"1.2\">\n<CPLEXSolution version=\"1.2\">\n")
                .append("<header solutionName=\"start\" solutionIndex=\"0\"/>\n<variables>\n");
        for (int column = 0; column < start.length; column++) {
            if (program.isInteger(column) && Double.isFinite(start[column])) {
                xml.append("<variable index=\"" + column + "\" value=\"" + Math.round(start[column]) + "\"/>\n");
            }
        }
        write(START, xml + "</variables>\n</CPLEXSolution>\n</CPLEXSolutions>\n");
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
