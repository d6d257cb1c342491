package org.hubwright.solver.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.hubwright.solver.Program;
import org.junit.jupiter.api.Test;

/** The files are also solved, by HiGHS and by GLPK, in the tests of the HiGHS adapter. */
class ProgramFormatTest {
    private static String bilinear(ProgramFormat format) throws IOException {
        Program program = new Program();
        int share = program.addColumn("site.share", 3, 0, 1);
        int gas = program.addColumn("site.gas", 3, 0, Double.POSITIVE_INFINITY);
        program.setCost(gas, 0.1);
        program.setQuadraticCost(gas, 2);
        program.setOffset(-5);
        program.addTerm(gas, -1)
                .addProduct(share, gas, 1)
                .addProduct(gas, share, 2)
                .addProduct(gas, gas, -4);
        program.endRow("heat", 3, 7, 7);
        StringWriter text = new StringWriter();
        format.write(program, text);
        return text.toString();
    }

    @Test
    void writesProductsAsLp() throws IOException {
        assertThat(bilinear(ProgramFormat.LP)).isEqualTo("""
                Minimize
                 objective: 0.1 site.gas(3) - 5 constant + [ 4 site.gas(3) ^ 2 ] / 2
                Subject To
                 heat(3): - site.gas(3) + [ 3 site.share(3) * site.gas(3) - 4 site.gas(3) ^ 2 ] = 7
                Bounds
                 0 <= site.share(3) <= 1
                 site.gas(3) >= 0
                 constant = 1
                End
                """);
    }

    @Test
    void writesProductsAsMps() throws IOException {
        assertThat(bilinear(ProgramFormat.MPS)).endsWith("""
                QUADOBJ
                 site.gas(3) site.gas(3) 4
                QCMATRIX heat(3)
                 site.share(3) site.gas(3) 1.5
                 site.gas(3) site.share(3) 1.5
                 site.gas(3) site.gas(3) -4
                ENDATA
                """);
    }

    @Test
    void namesStayReadable() {
        Names names = new Names();
        assertThat(List.of("gas boiler", "gas-boiler", "Wärme", "电", "2nd", "inflow", "gas-boiler").stream()
                        .map(label -> names.next(label, 4)))
                .containsExactly(
                        "gas_boiler(4)",
                        "gas_boiler~2(4)",
                        "Warme(4)",
                        "u7535(4)",
                        "_2nd(4)",
                        "_inflow(4)",
                        "gas_boiler~2(4)~2");
    }

    @Property(tries = 200, seed = "1")
    void namesAreLegalAndUnique(
            @ForAll @Size(max = 40)
                    List<@Chars({'a', 'e', '2', '~', ' ', '_', '(', '.'}) @StringLength(max = 3) String> alike,
            @ForAll @StringLength(max = 400) String wild) {
        Names names = new Names();
        assertThat(names.next(wild, 0)).matches("[A-DF-Za-df-z_][\\w.]{0,200}\\(0\\)");
        assertThat(alike.stream().map(label -> names.next(label, Program.NO_STAGE)))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a_][\\w.~]*"));
    }

    @Property(tries = 500, seed = "1")
    void numbersReadBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        for (double number : new double[] {Double.isFinite(value) ? value + 0.0 : 0, bits, bits / 3.0}) {
            assertThat(Double.parseDouble(Layout.number(number))).isEqualTo(number);
        }
    }
}
