package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubwright.io.internal.table.cell.NumberText;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            x,a¶1.234,0¶987,0           §             § 1.234
            x¶1.234¶2.345               §             § 1.234
            x;a¶1.234;0¶2,5;0           §             § 1234
            x;a¶1.234;0,5¶2;0           §             § 1234
            x;a¶1.234;0.5¶2;0           §             § 1.234
            x;a¶1,234;0¶0,125;0         §             § 1.234
            x,a¶"1,234",0.5             §             § 1234
            x;a¶1.234.567;0             §             § 1234567
            x;a¶1,234;0                 § decimal=,   § 1.234
            x;a¶1,234;0                 § thousands=, § 1234
            x;a¶1,234;0                 § thousands=none § 1.234
            x;a¶1 234,5;0               §             § 1234.5
            x;a¶1\u202f234,5;0          §             § 1234.5
            x;a¶1’234.5;0               §             § 1234.5
            x;a¶−2,5;0                  §             § -2.5
            x;a¶(2,5);0                 §             § -2.5
            x;a¶2,5-;0                  §             § -2.5
            x;a¶-2,50 €;0               §             § -2.5
            x;a¶12,5 %;0                §             § 0.125
            x;a¶2,78E-001;0             §             § 0.278
            x,a¶+.5,0                   §             § 0.5
            x,a¶１２,0                   §             § 12
            """)
    void readsTheFirstValue(String lines, String option, double value) {
        assertThat(new DataFolder(folder).text(lines, option).values("x")[0]).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x;a¶1,234;0",
                "x;a¶1.234;0",
                "x,a¶\"1,234\",0",
                "x¶1,234",
                "x¶1.234¶987",
                "x;a;b¶1,234;0.5;0,5",
                "x,a¶1.234,\"0,5\"",
                "d;x¶01.01.2025;1.234"
            })
    void anAmbiguousMarkNamesTheOption(String lines) {
        assertThat(new DataFolder(folder).text(lines).errors("x")).contains(":2:", "ambiguous", "decimal:", "1234");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.5", "12²", "1.23,5", "--1", "1-2", "0x10", "1d", "1 2", "1e", "5%%"})
    void aCellThatDoesNotFitIsNoNumber(String cell) {
        assertThat(new DataFolder(folder).text("x;a¶0,5;0¶" + cell + ";0¶0,5;0").errors("x"))
                .contains(":3:", cell);
    }

    @Property(seed = "9", tries = 500)
    void readsWhatJavaWrites(@ForAll long seed) {
        Random random = new Random(seed);
        String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(22))
                .toString();
        assertThat(NumberText.parse(text, '.', true)).isEqualTo(Double.parseDouble(text));
    }
}
