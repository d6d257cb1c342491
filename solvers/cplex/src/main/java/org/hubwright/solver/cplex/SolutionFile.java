package org.hubwright.solver.cplex;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Claims;
import org.hubwright.solver.internal.Programs;

/** CPLEX's XML solution file. */
final class SolutionFile {
    /** The statuses optimal, integer optimal, and integer optimal within the gap. */
    private static final Set<String> OPTIMAL = Set.of("1", "101", "102");

    private final Program program;
    private final double[] values;
    private final double[] duals;

    /** The row behind each of the file's constraints: free rows are not written. */
    private final int[] rows;

    private boolean optimal;
    private boolean feasible;

    SolutionFile(Path file, Program program) throws IOException {
        this.program = program;
        values = new double[program.columns()];
        duals = new double[program.rows()];
        rows = IntStream.range(0, program.rows())
                .filter(row -> !Programs.isFreeRow(program, row))
                .toArray();
        Arrays.fill(values, Double.NaN);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    read(xml);
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw new IOException("its solution file is damaged: " + e.getMessage(), e);
        }
        if (feasible && Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new IOException("its solution file lacks some columns; leave Output_WriteLevel at its default");
        }
    }

    private void read(XMLStreamReader xml) {
        String element = xml.getLocalName();
        if (element.equals("header")) {
            optimal = OPTIMAL.contains(String.valueOf(xml.getAttributeValue(null, "solutionStatusValue")));
            feasible = optimal || "1".equals(xml.getAttributeValue(null, "primalFeasible"));
        } else if (element.equals("variable")) {
            // The column that carries the objective's constant comes last, and is not the program's.
            int column = Integer.parseInt(xml.getAttributeValue(null, "index"));
            if (column < values.length) {
                values[column] = Double.parseDouble(xml.getAttributeValue(null, "value"));
            }
        } else if (element.equals("constraint") && xml.getAttributeValue(null, "dual") != null) {
            int row = rows[Integer.parseInt(xml.getAttributeValue(null, "index"))];
            duals[row] = Double.parseDouble(xml.getAttributeValue(null, "dual")) + 0.0;
        }
    }

    boolean isOptimal() {
        return optimal;
    }

    boolean isFeasible() {
        return feasible && (optimal || Claims.meetsRows(program, values()));
    }

    double[] values() {
        return Claims.clamped(program, values);
    }

    double[] duals() {
        return duals;
    }
}
