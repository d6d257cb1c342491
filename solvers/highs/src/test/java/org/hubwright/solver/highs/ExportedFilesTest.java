package org.hubwright.solver.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hubwright.solver.Program;
import org.hubwright.solver.export.ProgramFormat;
import org.hubwright.solver.natives.internal.NativeLibraries;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Solves exported files through two readers that share no code with the writers: HiGHS's and GLPK's. */
class ExportedFilesTest {
    private static final int HIGHS_OPTIMAL = 7;
    private static final int HIGHS_INFEASIBLE = 8;
    private static final double INFEASIBLE = POSITIVE_INFINITY;

    @TempDir
    Path folder;

    private final Program program = new Program();

    private int column(double cost, double lower, double upper) {
        int column = program.addColumn("x", program.columns(), lower, upper);
        program.setCost(column, cost);
        return column;
    }

    private int integer(double cost, double lower, double upper) {
        int column = column(cost, lower, upper);
        program.setInteger(column, true);
        return column;
    }

    private void limit(int column, double lower, double upper) {
        program.addTerm(column, 1).endRow("limit", column, lower, upper);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfBoundAndRow(ProgramFormat format) throws Exception {
        program.setOffset(-1000);
        limit(column(1, NEGATIVE_INFINITY, POSITIVE_INFINITY), -7, 1e15);
        limit(column(-10, NEGATIVE_INFINITY, POSITIVE_INFINITY), -7, -2);
        limit(column(1, NEGATIVE_INFINITY, 5), -3, 1);
        limit(column(-1, 0, POSITIVE_INFINITY), 1, 4);
        limit(column(1, 0, 9), 6, 6);
        limit(column(-1, -8, -5), NEGATIVE_INFINITY, POSITIVE_INFINITY);
        limit(integer(-1, 0, POSITIVE_INFINITY), NEGATIVE_INFINITY, 30.5);
        column(2, 50, 50);
        column(0, 0, POSITIVE_INFINITY);
        limit(integer(1, NEGATIVE_INFINITY, POSITIVE_INFINITY), -200.5, POSITIVE_INFINITY);
        integer(3, 0.5, 3.5);
        integer(-1, NEGATIVE_INFINITY, 40);
        program.endRow("empty", Program.NO_STAGE, -1, 1);
        assertOptimum(format, -1000 - 7 + 20 - 3 - 4 + 6 + 5 - 30 + 100 - 200 + 3 - 40);
    }

    @ParameterizedTest
    @EnumSource
    void anyLabel(ProgramFormat format) throws Exception {
        String words = "a b|a_b|a-b|a_b~2|a_b|电力|=1+1 <b>|2nd|e1|E|.5||inflow|NaN|free|st|s.t.|End|bounds|min|Generals"
                + "|RHS|BND|RNG|NAME|ROWS|RANGES|MARKER|'MARKER'|objective|constant|x(0)|x|two\nlines|\\c|*|$|[^:]|🔥|";
        double optimum = 1;
        program.setOffset(1);
        for (String label : (words + "long".repeat(100)).split("\\|", -1)) {
            for (int stage : new int[] {Program.NO_STAGE, 0}) {
                int column = program.addColumn(label, stage, 0.5, 1000);
                program.setCost(column, column + 1);
                program.setInteger(column, column % 3 == 0);
                program.addTerm(column, 1).endRow(label, stage, column + 1, stage == 0 ? 999 : POSITIVE_INFINITY);
                optimum += (column + 1) * (column + 1);
            }
        }
        assertOptimum(format, optimum);
    }

    @ParameterizedTest
    @EnumSource
    void allDigits(ProgramFormat format) throws Exception {
        program.addTerm(column(Math.PI, 0, POSITIVE_INFINITY), Math.E / 1e4).endRow("r", 0, 1e9 / 3, POSITIVE_INFINITY);
        assertOptimum(format, Math.PI * (1e9 / 3) / (Math.E / 1e4));
    }

    @ParameterizedTest
    @EnumSource
    void noColumnsOrNoRows(ProgramFormat format) throws Exception {
        assertOptimum(format, 0);
        column(-2, 0, 4);
        assertOptimum(format, -8);
    }

    @ParameterizedTest
    @EnumSource
    void infeasibleRowsStayInfeasible(ProgramFormat format) throws Exception {
        limit(column(1, 0, 9), 3, 2);
        assertOptimum(format, INFEASIBLE);
        program.setRowBounds(0, 2, 3);
        program.endRow("empty", 0, 1, POSITIVE_INFINITY);
        assertOptimum(format, INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource
    void aQuadraticObjective(ProgramFormat format) throws Exception {
        program.setQuadraticCost(column(0, 0, 100), 1);
        program.setQuadraticCost(column(3, 0, 100), 2);
        program.setOffset(10);
        program.addTerm(0, 1).addTerm(1, 1).endRow("load", 0, 6, 6);
        assertThat(solveWithHighs(write(format))).isCloseTo(4.5 * 4.5 + 2 * 1.5 * 1.5 + 3 * 1.5 + 10, within(1e-6));
    }

    private void assertOptimum(ProgramFormat format, double optimum) throws Exception {
        Path file = write(format);
        double error = optimum == INFEASIBLE ? 0 : 1e-13 * Math.abs(optimum);
        assertThat(solveWithHighs(file)).as("HiGHS").isCloseTo(optimum, within(error));
        assertThat(solveWithGlpk(file, format)).as("GLPK").isCloseTo(optimum, within(error));
    }

    private Path write(ProgramFormat format) throws IOException {
        Path file = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
            format.write(program, out);
        }
        return file;
    }

    private static double solveWithHighs(Path file) {
        assumeTrue(new HighsSolver().availability().available());
        NativeLibrary library = NativeLibraries.load(HighsLibrary.BUNDLED);
        Pointer highs = Highs.Highs_create();
        try {
            HighsOptions.set(highs, "output_flag", "false");
            HighsOptions.set(highs, "mip_rel_gap", 0);
            assertThat(library.getFunction("Highs_readModel").invokeInt(new Object[] {highs, file.toString()}))
                    .isNotEqualTo(Highs.ERROR);
            Highs.Highs_run(highs);
            int status = Highs.Highs_getModelStatus(highs);
            assertThat(status).isIn(HIGHS_OPTIMAL, HIGHS_INFEASIBLE);
            return status == HIGHS_INFEASIBLE
                    ? INFEASIBLE
                    : library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
        } finally {
            Highs.Highs_destroy(highs);
        }
    }

    private double solveWithGlpk(Path file, ProgramFormat format) throws Exception {
        Path answer = folder.resolve("answer.txt");
        String flag = format == ProgramFormat.MPS ? "--freemps" : "--lp";
        Process glpsol;
        try {
            glpsol = new ProcessBuilder("glpsol", flag, file.toString(), "--write", answer.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            assertThat(System.getenv("CI")).as("CI must install glpsol").isNotEqualTo("true");
            return abort("needs glpsol, from the package glpk-utils");
        }
        String log = new String(glpsol.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(glpsol.waitFor()).as(log).isZero();
        if (log.contains("HAS NO")) {
            return INFEASIBLE;
        }
        List<String> lines = Files.readAllLines(answer);
        assertThat(lines).as(log).anyMatch(line -> line.matches("c Status: .*OPTIMAL"));
        String summary =
                lines.stream().filter(line -> line.startsWith("s ")).findFirst().orElseThrow();
        return Double.parseDouble(summary.substring(summary.lastIndexOf(' ') + 1));
    }
}
