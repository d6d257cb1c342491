package org.hubwright.solver.export;

import static org.hubwright.solver.export.Layout.number;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.export.Layout.Constraint;
import org.hubwright.solver.export.Layout.Pair;
import org.hubwright.solver.internal.Programs;

/** Writes the LP format. It has no empty sums or sections, so the constant column fills those. */
final class LpWriter {
    private static final int LINE_WIDTH = 120;

    private final Program program;
    private final Writer out;
    private final Layout layout;
    private int width;
    private int terms;
    private boolean usesConstant;

    LpWriter(Program program, Writer out) {
        this.program = program;
        this.out = out;
        this.layout = new Layout(program, false);
    }

    void write() throws IOException {
        out.write("Minimize\n");
        writeObjective();
        out.write("Subject To\n");
        for (Constraint constraint : layout.constraints()) {
            writeConstraint(constraint);
        }
        if (layout.constraints().isEmpty()) {
            open(Names.CONSTANT + ":");
            constant(1);
            endLine("= 1");
        }
        out.write("Bounds\n");
        for (int column = 0; column < program.columns(); column++) {
            endLine(bounds(column));
        }
        if (usesConstant) {
            endLine(Names.CONSTANT + " = 1");
        }
        if (program.integers() > 0) {
            out.write("Generals\n");
            for (int column = 0; column < program.columns(); column++) {
                if (program.isInteger(column)) {
                    endLine(layout.name(column));
                }
            }
        }
        out.write("End\n");
    }

    private void writeObjective() throws IOException {
        open(Names.OBJECTIVE + ":");
        for (int column = 0; column < program.columns(); column++) {
            if (program.cost(column) != 0) {
                term(program.cost(column), layout.name(column));
            }
        }
        if (program.offset() != 0 || terms == 0) {
            constant(program.offset());
        }
        if (program.isQuadratic()) {
            open("+ [");
            for (int column = 0; column < program.columns(); column++) {
                if (program.quadraticCost(column) != 0) {
                    term(2 * program.quadraticCost(column), layout.name(column) + " ^ 2");
                }
            }
            append("] / 2");
        }
        endLine();
    }

    private void writeConstraint(Constraint constraint) throws IOException {
        open(constraint.name() + ":");
        for (int term = program.rowStart(constraint.row()); term < program.rowStart(constraint.row() + 1); term++) {
            term(program.termCoefficient(term), layout.name(program.termColumn(term)));
        }
        if (terms == 0) {
            constant(0);
        }
        if (!layout.products(constraint).isEmpty()) {
            open("+ [");
            for (Map.Entry<Pair, Double> product : layout.products(constraint).entrySet()) {
                Pair pair = product.getKey();
                String factor = pair.first() == pair.second() ? " ^ 2" : " * " + layout.name(pair.second());
                term(product.getValue(), layout.name(pair.first()) + factor);
            }
            append("]");
        }
        if (constraint.lower() == Double.NEGATIVE_INFINITY) {
            endLine("<= " + number(constraint.upper()));
        } else {
            endLine((constraint.lower() == constraint.upper() ? "= " : ">= ") + number(constraint.lower()));
        }
    }

    private String bounds(int column) {
        String name = layout.name(column);
        double lower = Programs.tightLower(program, column);
        double upper = Programs.tightUpper(program, column);
        if (lower == upper) {
            return name + " = " + number(lower);
        }
        if (upper == Double.POSITIVE_INFINITY) {
            return name + (lower == Double.NEGATIVE_INFINITY ? " free" : " >= " + number(lower));
        }
        return (lower == Double.NEGATIVE_INFINITY ? "-inf" : number(lower)) + " <= " + name + " <= " + number(upper);
    }

    private void open(String sumStart) throws IOException {
        append(sumStart);
        terms = 0;
    }

    private void constant(double coefficient) throws IOException {
        usesConstant = true;
        term(coefficient, Names.CONSTANT);
    }

    private void term(double coefficient, String factors) throws IOException {
        String plus = terms == 0 ? "" : "+ ";
        String size = Math.abs(coefficient) == 1 ? "" : number(Math.abs(coefficient)) + " ";
        append((coefficient < 0 ? "- " : plus) + size + factors);
        terms++;
    }

    private void append(String text) throws IOException {
        if (width > 0 && width + text.length() >= LINE_WIDTH) {
            out.write("\n  ");
            width = 2;
        }
        out.write(' ');
        out.write(text);
        width += text.length() + 1;
    }

    private void endLine(String text) throws IOException {
        append(text);
        endLine();
    }

    private void endLine() throws IOException {
        out.write('\n');
        width = 0;
    }
}
