package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without stamps, only labels and arithmetic tell the last steps from totals and means. */
class LastRowsTest {
    @TempDir
    Path folder;

    private DataFolder text(String lines, String... options) {
        return new DataFolder(folder).text(lines, options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            level,x¶low,1¶average,2¶high,5¶average,2      § 1 2 5 2
            kind,x¶part,1¶total,7¶part,5¶total,2          § 1 7 5 2
            x,note¶4,¶5,¶5,max                            § 4 5 5
            t,x¶0 min,4¶15 min,5¶30 min,7                 § 4 5 7
            hour,x¶1,4¶2,5¶Total 1,7¶Total 2,8            § 4 5
            x¶10¶20¶30                                    § 10 20 30
            x¶100¶250¶350                                 § 100 250 350
            x¶1¶-1¶1¶-1¶1¶-1¶1¶1                          § 1 -1 1 -1 1 -1 1 1
            hour,x¶0,10¶1,20¶2,30¶3,60                    § 10 20 30 60
            t,x¶t1,10¶t2,20¶t3,30¶t4,60                   § 10 20 30 60
            x,y¶10,7¶20,2¶30,4¶60,5                       § 10 20 30 60
            month,x¶Jan,4¶Feb,5¶Total,9¶Average,4.5       § 4 5
            month;x¶Jan;4,5¶Feb;5¶Summe 2025;9,5          § 4.5 5
            month,x¶Jan,4¶Feb,5¶¶Average,4.5              § 4 5
            hour,x¶1,4¶2,5¶Max,5                          § 4 5
            d,x¶a,4¶b,5¶c,4¶d,9¶e,4¶f,5¶Mean,5.2¶Max,9    § 4 5 4 9 4 5
            day,x¶Mon,4¶Tue,5¶Source: made up,            § 4 5
            """)
    void readsWhatTheFileDecides(String lines, String values) {
        assertThat(text(lines).values("x"))
                .containsExactly(Arrays.stream(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            mode,x¶min,1¶avg,2¶max,3                      § 3 § 'avg' may or may not be a step
            level,x¶low,1¶high,5¶average,2                § 4 § 'average'
            phase,x¶start,1¶run,5¶end,2                   § 4 § 'end'
            season,x¶win,4¶spr,5¶sum,2                    § 4 § 'sum'
            state,x¶run,4¶run,5¶total outage,0            § 4 § 'total outage'
            x,note¶4,a¶5,b¶2,total                        § 4 § 'total'
            x,note¶4,¶6,¶5,average                        § 4 § 'average'
            x¶10¶20¶30¶60                                 § 5 § the sum of all above
            x¶120.5¶98.2¶218.7                            § 4 § the sum of all above
            x,y¶10,1¶20,2¶¶30,3                           § 5 § the sum of all above
            x,y¶10,7¶20,2¶30,4¶60,13                      § 5 § the sum of all above
            x¶5¶-2¶7¶8¶-1¶9¶4¶30                          § 9 § the sum of all above
            x¶5.1¶2.2¶7.3¶8.4¶100.5¶90.6¶214.2            § 8 § the sum of all above
            hour,x¶1,10¶2,20¶3,30¶,20                     § 5 § here it is empty
            hour,x¶1,10¶2,20¶3,30¶Peak,30                 § 5 § here it is 'Peak'
            hour,x¶1,10¶2,20¶Total,30¶1,5¶2,7¶Total,12    § 4 § remove such rows
            day,x¶Mon,1¶Tue,2¶Wed,                        § 4 § the value is missing
            """)
    void refusesWhatItDoesNotDecide(String lines, int line, String message) {
        assertThat(text(lines).errors("x")).contains(":" + line + ":", message, "last_line: " + (line - 1));
    }

    @Test
    void theLastLineOrTheStepsSettleADoubt() {
        String modes = "mode,x¶min,1¶avg,2¶max,3";
        assertThat(text(modes, "last_line=4").values("x")).containsExactly(1, 2, 3);
        assertThat(text(modes, "last_line=3").values("x")).containsExactly(1, 2);
        assertThat(text(modes).steps(3).values("x")).containsExactly(1, 2, 3);
        assertThat(text("x¶10¶20¶30¶60").steps(4).values("x")).containsExactly(10, 20, 30, 60);
    }

    @Test
    void aMeanDoesNotMakeUpForALackingStep() {
        String lines = "month,x¶Jan,4¶Feb,6¶Average,5";
        assertThat(text(lines).steps(2).values("x")).containsExactly(4, 6);
        assertThat(text(lines).steps(3).errors("x")).contains(":4:", "'Average'");
    }

    @Test
    void fillingHidesNoTotalAndMakesNoStepOfANote() {
        assertThat(text("x¶10¶-¶20¶30¶60", "fill=previous").errors("x")).contains("the sum of all above");
        assertThat(text("day,x¶Mon,1¶Tue,2¶Draft,", "fill=0").errors("x")).contains(":4:", "'Draft'");
    }

    @Test
    void aStampMakesAStepEvenWhereRowsCountByPosition() {
        assertThat(text("time,x¶00:00,10¶01:00,20¶02:00,30¶03:00,60", "by=position")
                        .values("x"))
                .containsExactly(10, 20, 30, 60);
    }
}
