package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.hubwright.io.SeriesSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @TempDir
    Path folder;

    private DataFolder text(String lines, String... options) {
        return new DataFolder(folder).text(lines, options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,x¶0,1.5¶0,2¶0,3",
                "x¶1.5¶2¶3¶¶",
                "x¶1,5¶2¶3",
                "x¶\"1,5\"¶2¶3",
                "x¶1.5¶¶2¶¶3",
                "Prices, 2025¶x¶1,5¶2,0¶3,0",
                "Title; draft¶a,x¶0,1.5¶0,2¶0,3",
                "sep=;¶a;x¶0;1,5¶0;2¶0;3",
                "a x¶0,5 1,5¶0,5 2,0¶0,5 3,0",
                "a|x¶0|1.5¶0|2¶0|3",
                "a\t X \t¶0\t1,5\t¶0\t2\t¶0\t3\t",
                "  a    x¶  0  1.5¶ 10    2 ¶100    3",
                "\"a\", \"x\"¶\"0\", \"1,5\"¶\"0\", \"2\"¶\"0\", \"3\"",
                "\"Big\" report¶a,x¶\"5 inch,1.5¶b,2¶c,3",
                "a,x¶\"two¶lines, \"\"quoted\"\"\",1.5¶a;b,2¶c;d,3",
                "# made up¶# a,x¶0,1.5¶0,2¶# pause¶0,3",
                "# x¶1.5¶2¶3",
                "#,x¶1,1.5¶2,2¶3,3",
                "id,x¶A,1.5¶#7,2¶B,3",
                "Latitude,45¶Longitude,8¶Height,9¶Year,2025¶a,x¶0,1.5¶0,2¶0,3",
                "lat,lon,height¶45,8,250¶¶a,x¶0,1.5¶0,2¶0,3",
                "Report,¶,¶a,x¶h,EUR/MWh¶0,1.5¶,¶¶0,2¶0,3¶,",
                "Group,Values¶a,x¶[-],[m3]¶0,1.5¶0,2¶0,3",
                "x¶kW¶1.5¶2¶3¶Source: made up",
                "a,x¶0,1.5¶0,2¶0,3¶Total,6.5¶Mean,2.2¶¶Exported by someone",
                "x,note¶1.5,a¶2,b¶3,c¶6.5,Total",
                "x,note¶1.5,a¶2,b¶3,max reached",
                "note,x¶a,1.5¶b,2¶max reached,3",
                "x,a,b¶1.5,0,0¶2¶3,0,0,checked",
                "a,x¶0,1.5,¶0,2,¶0,3,",
                "a,x¶0,1.5¶a,x¶0,2¶0,3",
                "x,2030¶1.5,0¶2,0¶3,0",
                "```csv¶a,x¶0,1.5¶0,2¶0,3¶```",
                "x,updated¶1.5,2025-01-01¶2,2025-01-01¶3,2025-01-01",
                "x,ratio¶1.5,1:30¶2,1:45¶3,1:10",
                "time,x¶0,1.5¶3600,2¶7200,3",
                "time,x¶t1,1.5¶t2,2¶t3,3",
                "time,x¶,-¶2025-01-01 00:00,1.5¶2025-01-01 01:00,2¶2025-01-01 02:00,3¶Sum,6.5¶3 rows"
            })
    void findsTheData(String lines) {
        assertThat(text(lines).values("x")).containsExactly(1.5, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            x,a¶1,0¶,0¶3,0                  § :3: column 'x': the value is missing
            x¶1¶¶3                          § empty_rows: skip
            x¶¶1¶3                          § :2: column 'x': the value is missing
            x¶1¶oops¶2¶3¶4                  § :3: column 'x': 'oops' is not a number
            x¶oops¶1¶2                      § first_line: 3
            x¶1¶2¶n/a                       § :4: column 'x': the value is missing ('n/a')
            x¶1¶2¶ca. 3                     § last_line: 3
            x,a¶n/a,n/a¶1,0¶2,0             § :2: column 'x'
            x,a¶about 1,0¶2,0¶3,0           § :2: column 'x'
            x,a¶1,0¶2,0¶about 3,0           § :4: column 'x'
            x,a¶1,0¶2,0¶no reading that day,0 § :4: column 'x'
            x,a¶1,0¶-999,0¶3,0              § missing: none
            x,a¶1,0¶#N/A,0¶3,0              § :3: column 'x'
            x,a¶1,0¶#DIV/0!,0¶3,0           § :3: column 'x'
            x,a¶1,0¶Infinity,0¶3,0          § is not a number
            x,a¶1,0¶1e999,0¶3,0             § is not a number
            x,a¶1,0¶2 MW,0¶3,0              § without words or units
            a,x¶0,1¶0¶0,3                   § :3: column 'x'
            x,a¶1,0¶1,234.5,0               § :3: the row has 3 cells
            x,note¶1,a¶1,234.5,b¶2,c        § :3: the row has 3 cells
            x,note¶1,¶1,234.5,¶2,           § :3: the row has 3 cells
            x,note¶1,5,a¶2,5,b              § :2: the row has 3 cells
            a x b¶1 2 3¶1 2¶1 2 3           § :3: the row has 2 cells
            x,x¶1,2                         § rename: {column 2: other}
            x¶1¶2¶3¶4¶5¶6¶21                § last_line: 7
            x,a                             § no rows of numbers
            """)
    void refusesWhatWouldShiftOrLoseAValue(String lines, String message) {
        assertThat(text(lines).errors("x")).contains("data1.csv", message);
    }

    @Test
    void optionsSettleTheLayout() {
        assertThat(text("x¶1¶-999", "missing=none").values("x")).containsExactly(1, -999);
        assertThat(text("x¶1¶99.9", "missing=99.9", "fill=previous").values("x"))
                .containsExactly(1, 1);
        assertThat(text("x¶1¶¶3", "empty_rows=skip").values("x")).containsExactly(1, 3);
        assertThat(text("x¶1¶¶3", "fill=linear").values("x")).containsExactly(1, 2, 3);
        assertThat(text("x¶-¶1¶2¶9", "first_line=3", "last_line=4").values("x")).containsExactly(1, 2);
        assertThat(text("x,x¶1,2", "rename.column 2=y").values("y")).containsExactly(2);
        assertThat(text("x¶7¶x¶1", "header=3").values("x")).containsExactly(1);
        assertThat(text("1,5¶2,5", "separator=none").values("data1")).containsExactly(1.5, 2.5);
    }

    @Test
    void columnsWithoutAHeaderAreNamedAfterTheFile() {
        assertThat(text("4¶5").values("data1")).containsExactly(4, 5);
        assertThat(text("4;6¶5;7").values("data1_2")).containsExactly(6, 7);
        assertThat(text("2025-01-01 00:00,6¶2025-01-01 01:00,7").values("data1"))
                .containsExactly(6, 7);
        assertThat(text("2030,2040¶5,7").values("2040")).containsExactly(7);
    }

    @Test
    void aGroupAndANameTogetherTellEqualNamesApart() {
        assertThat(text("North,,South,¶load,price,load,price¶1,2,3,4").values("South price"))
                .containsExactly(4);
    }

    @Test
    void filesThatShareANameNeedAPrefix() {
        assertThat(text("x¶1").text("x¶2").errors("x")).contains("data1.csv", "data2.csv", "prefix");
        assertThat(text("x¶1").text("x¶2", "prefix=b_").values("b_x")).containsExactly(2);
        assertThat(text("x¶1", "rename.y=z").errors("x")).contains("no column 'y' to rename");
    }

    @Test
    void onlyTheHorizonOfUsedColumnsIsChecked() {
        assertThat(text("x,y¶1,?¶2,what¶bad,3¶4,4").steps(2).values("x")).containsExactly(1, 2);
        assertThat(text("x¶1¶2").steps(3).errors("x")).contains("2 rows", "3 steps");
        assertThat(text("x¶1¶2").text("y¶1").errors("x", "y")).contains("time.steps");
    }

    @Test
    void allProblemsComeInOneRun() {
        assertThat(text("x,y¶1,¶?,2", "fil=0").text("z,a¶1,1¶b,2").errors("x", "y", "z"))
                .contains("did you mean 'fill'", "data1.csv:2", "data1.csv:3", "data2.csv:3");
    }

    @Test
    void saysHowASeriesWasRead() {
        SeriesSource origin = text(
                        "Title¶Zeit;x¶13.01.2025 01:00;1,5¶13.01.2025 03:00;4¶13.01.2025 04:00;2", "fill=previous")
                .zone("Europe/Berlin")
                .read("X")
                .origins()
                .get(0);
        String format = "UTF-8, separator ';', decimal ',', stamps in column 'Zeit' in Europe/Berlin, date order dmy";
        Instant first = Instant.parse("2025-01-13T00:00:00Z");
        assertThat(origin).isEqualTo(new SeriesSource("X", "", origin.file(), "x", format, 3, 3, 5, 1, 1.5, 4, first));
    }
}
