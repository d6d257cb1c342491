package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StampsTest {
    @TempDir
    Path folder;

    private DataFolder text(String lines, String... options) {
        return new DataFolder(folder).text(lines, options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            time § 2025-01-13 23:00 § 2025-01-14 00:00
            time § 2025-01-13T23:00:00.000Z § 2025-01-13T23:59:59.997Z
            time § 2025-01-14T00:00+01:00[Europe/Berlin] § 2025-01-14T01:00+0100
            time § 2025-01-13 18:00:00-05:00 § 2025-01-13 19:00:00-05:00
            time § 2025-01-14 04:30 +05:30 § 2025-01-14 01:00 (CET)
            time § 2025-01-13 23:00 UTC § 2025-01-14 02:00 GMT+2
            time § 13.01.2025 23:00 § 13.01.2025 24:00
            time § 13.1.25 23.00 Uhr § 14.1.25, 0:00
            time § 1/13/2025 11:00 PM § 1/14/2025 12:00 a.m.
            time § 13/01/25 23:00 § 14/01/25
            time § 2025/1/13 23:00 § 2025/1/14
            time § 13-Jan-25 23:00 § Tue, 14 January 2025 00:00:00 GMT
            time § Jan 13th, 2025 11 PM § 14. Januar 2025 00:00
            time § 2025年1月13日 23:00 § 2025年1月14日 0:00
            time § 20250113:2300 § 20250114T000000Z
            MESS_DATUM § 2025011323 § 2025011400
            date § 45670.9583 § 45671
            date § 45670,9583333333 § 45671
            timestamp § 1736809200 § 1736812800
            timestamp § 1736809200000 § 1736812800000
            MTU § 13.01.2025 23:00 - 14.01.2025 00:00 § 14.01.2025 00:00 – 01:00
            MTU (CET/CEST) § 14.01.2025 00:00-01:00 § 14.01.2025 01:00-02:00
            time § 2025-01-13 23:00-00:00 § 2025-01-14 00:00-01:00
            time § 2025-01-13T23:00Z/2025-01-14T00:00Z § 2025-01-14T00:00Z/2025-01-14T01:00Z
            time (UTC+1) § 2025-01-14 00:00 § 2025-01-14 01:00
            time (EST) § 2025-01-13 18:00 § 2025-01-13 19:00
            Timestamp_PST § 2025-01-13 15:00 § 2025-01-13 16:00
            time west § 2025-01-13 23:00 § 2025-01-14 00:00
            day;clock § 13.01.2025;23:00 § 14.01.2025;00:00
            bis;von;Datum § 00:00;23:00;13.01.2025 § 01:00;00:00;14.01.2025
            Date;Period § 2025-01-13;23:00 - 24:00 § 2025-01-14;00:00 - 01:00
            Date;Hour § 2025-01-13;23 § 2025-01-14;0
            Date;Hours § 13-01-2025;23 - 00 § 14-01-2025;00 - 01
            Zeit § 13.01.2025 23:00:00,000 § 14.01.2025 00:00:00,000
            Date;Hour § 2025-01-13;24 § 2025-01-14;1
            Year;Month;Day;Hour;Minute § 2025;1;13;23;0 § 2025;1;14;0;0
            b;a § 2025-01-14 00:00;2025-01-13 23:00 § 2025-01-14 01:00;2025-01-14 00:00
            local_time;utc_time § 2025-01-14 00:00;2025-01-13 23:00 § 2025-01-14 01:00;2025-01-14 00:00
            """)
    void readsTheHoursAroundAMidnight(String header, String first, String second) {
        JoinedSeries joined =
                text(header + ";x¶" + first + ";1¶" + second + ";2").read("x");
        assertThat(joined.start()).isEqualTo("2025-01-13T23:00:00Z");
        assertThat(joined.series().get("x").toArray()).containsExactly(1, 2);
    }

    @Test
    void anAmbiguousDateNamesTheOption() {
        String lines = "t,x¶03/04/2025 00:00,1¶03/04/2025 01:00,2";
        assertThat(text(lines).errors("x")).contains(":2:", "date_order: dmy for 2025-04-03", "mdy for 2025-03-04");
        assertThat(text(lines, "date_order=MDY").read("x").start()).isEqualTo("2025-03-04T00:00:00Z");
        assertThat(text("t,x¶01/02/2025,1¶01/03/2025,2").minutes(1440).errors("x"))
                .contains("date_order");
        assertThat(text("t,x¶03/04/2025 23:00,1¶04/04/2025 00:00,2").read("x").start())
                .isEqualTo("2025-04-03T23:00:00Z");
    }

    @Test
    void clocksGoBack() {
        String lines = "t,x¶2025-10-26 01:00,1¶2025-10-26 02:00,2¶2025-10-26 02:00,3¶2025-10-26 03:00,4";
        assertThat(text(lines).zone("Europe/Berlin").values("x")).containsExactly(1, 2, 3, 4);
        assertThat(text(lines, "zone=Europe/Berlin").values("x")).containsExactly(1, 2, 3, 4);
        assertThat(text(lines).errors("x")).contains(":4:", "also on line 3", "time.zone");
        assertThat(text(lines, "duplicates=last").values("x")).containsExactly(1, 3, 4);
        assertThat(text(lines.replace("2025-10-26 02:00,3¶", ""))
                        .zone("Europe/Berlin")
                        .errors("x"))
                .contains("no row for 2025-10-26 02:00");
    }

    @Test
    void clocksGoForward() {
        String lines = "t,x¶2025-03-30 01:00,1¶2025-03-30 02:00,-¶2025-03-30 03:00,2¶2025-03-30 04:00,3";
        assertThat(text(lines).zone("Europe/Berlin").values("x")).containsExactly(1, 2, 3);
        assertThat(text(lines.replace(",-", ",9")).zone("Europe/Berlin").errors("x"))
                .contains(":3:", "does not exist in Europe/Berlin");
        assertThat(text(lines.replace("2025-03-30 02:00,-¶", "")).errors("x")).contains("no row", "time.zone");
    }

    @Test
    void daysMayBeShortOrLong() {
        String days = "t,x¶2025-03-29,1¶2025-03-30,2¶2025-03-31,3";
        assertThat(text(days).zone("Europe/Berlin").minutes(1440).values("x")).containsExactly(1, 2, 3);
        assertThat(text("t,x¶2025-10-26,1¶2025-10-27,2")
                        .zone("Europe/Berlin")
                        .minutes(1440)
                        .values("x"))
                .containsExactly(1, 2);
        double[] hours = text(days, "resample=mean").zone("Europe/Berlin").values("x");
        assertThat(hours).hasSize(71);
        assertThat(Arrays.stream(hours).sum()).isEqualTo(24 + 2 * 23 + 3 * 24);

        StringBuilder hourly = new StringBuilder("t,x");
        for (int hour = 0; hour < 49; hour++) {
            hourly.append("¶")
                    .append(Instant.parse("2025-10-25T22:00:00Z").plusSeconds(3600L * hour))
                    .append(",1");
        }
        assertThat(text(hourly.toString(), "resample=sum")
                        .zone("Europe/Berlin")
                        .minutes(1440)
                        .values("x"))
                .containsExactly(25, 24);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            @00:00,1¶@01:00,2¶@03:00,4              § :4: column 'x': there is no row for 2025-01-13 02:00
            @00:00,1¶@00:15,2¶@00:30,4              § 15min apart, but time.step is 1h
            @00:00,1¶@02:00,2                       § 2h apart
            @00:00,1¶@01:00,2¶@02:00,3¶@02:30,4     § is not the start of a step
            @00:00,1¶@01:00,2¶@01:00,2              § :4: column 'time': 2025-01-13 01:00 is also on line 3
            @00:00,1¶@01:00,2¶@25:00,3              § :4: column 'time': '2025-01-13 25:00' is not a date
            @0x:00,1¶@01:00,2¶@02:00,3              § :2: column 'time'
            @00:00,1¶@01:00,2¶,3                    § :4: column 'time': the stamp is missing
            @00:00,1¶@01:00,2¶@02:00,               § :4: column 'x': the value is missing
            2025-02-28 23:00,1¶2025-02-29 00:00,2   § :3: column 'time'
            01-Jan 00:00,1¶01-Jan 01:00,2           § by: position
            00:00,1¶00:15,2                         § 15min apart
            """)
    void refusesRowsThatDoNotFitTheSteps(String rows, String message) {
        assertThat(text("time,x¶" + rows.replace("@", "2025-01-13 ")).errors("x"))
                .contains("data1.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            @02:00,3¶@01:00,2¶@00:00,1              §               §                § 1 2 3
            @01:00,2¶@00:00,1¶@02:00,3              §               §                § 1 2 3
            @05:00,1¶@00:00,2¶junk,3¶@00:00,4       § by=position   §                § 1 2 3 4
            23:00,1¶00:00,2¶01:00,3                 §               §                § 1 2 3
            @00:00,1¶@01:00,-¶@03:00,4¶@04:00,5     § fill=linear   §                § 1 2 3 4 5
            @00:00,1¶@01:00,2¶@03:00,4              § fill=previous §                § 1 2 2 4
            @00:00,¶@01:00,2¶@03:00,4               § fill=0        §                § 0 2 0 4
            @00:00,1¶@00:30,3¶@01:00,5¶@01:30,9     § resample=mean §                § 2 7
            00:00,1¶00:30,3¶01:00,5¶01:30,9         § resample=sum  §                § 4 14
            @00:00,1¶@00:30,3¶@01:30,9              § resample=mean § fill=previous  § 2 6
            @00:00,2¶@02:00,4                       § resample=mean §                § 2 2 4 4
            @00:00,2¶@02:00,4                       § resample=sum  §                § 1 1 2 2
            @00:00,2¶@02:00,4                       § resample=linear §              § 2 3 4 4
            """)
    void sortsFillsAndResamples(String rows, String option, String other, String values) {
        double[] expected = Arrays.stream(values.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(text("time,x¶" + rows.replace("@", "2025-01-13 "), option, other)
                        .values("x"))
                .containsExactly(expected, within(1e-12));
    }

    @Test
    void resamplingHidesNoGapAndFillingNoWord() {
        String rows = "t,x¶@00:00,1¶@00:30,3¶@01:30,9".replace("@", "2025-01-13 ");
        assertThat(text(rows, "resample=mean").errors("x")).contains("no row for 2025-01-13 01:00");
        assertThat(text("x,a¶1,0¶two,0¶3,0", "fill=0").errors("x")).contains("'two' is not a number");
        assertThat(text("x,a¶,0¶3,0", "fill=previous").errors("x")).contains("none before");
    }

    @Test
    void aFileMayChangeItsResolution() {
        String rows = "t,x¶@00:00,1¶@01:00,2¶@02:00,3¶@03:00,4¶@04:00,4¶@04:30,6¶@05:00,6¶@05:30,8¶@06:00,8¶@06:30,8";
        assertThat(text(rows.replace("@", "2025-01-13 "), "resample=mean").values("x"))
                .containsExactly(1, 2, 3, 4, 5, 7, 8);
    }

    @Test
    void filesAreJoinedByInstant() {
        String utc = "t,x¶2025-01-13 00:00,1¶2025-01-13 01:00,2¶2025-01-13 02:00,3";
        String cet = "t,y¶oops,0¶2025-01-13T02:00+01:00,20¶2025-01-13T03:00+01:00,30¶2025-01-13T09:00+01:00,";
        JoinedSeries joined =
                text(utc).text(cet).start("2025-01-13T01:00:00Z").steps(2).read("x", "y");
        assertThat(joined.series().get("x").toArray()).containsExactly(2, 3);
        assertThat(joined.series().get("y").toArray()).containsExactly(20, 30);
        assertThat(text(utc).text(cet).steps(2).errors("x", "y")).contains("time.start");
        assertThat(text(utc).start("2025-01-12T23:00:00Z").steps(2).errors("x")).contains("cover 2025-01-13 00:00");
        assertThat(text(utc).steps(4).errors("x")).contains("needs 4 steps");
    }

    @Test
    void stampsMayMarkTheEnds() {
        String lines = "period_end,x¶2025-01-13 01:00,1¶2025-01-13 02:00,2";
        assertThat(text(lines).errors("x")).contains("stamps: end");
        assertThat(text(lines, "stamps=end").read("x").start()).isEqualTo("2025-01-13T00:00:00Z");
    }

    @Test
    void periodsAreHoursOnlyIfTheCaseSaysSoAndTheyCanBe() {
        String hours = twoDays("Year,Month,Day,Period,x", "2025,1,", 24);
        assertThat(text(hours).errors("x"))
                .contains("'Period'", "time: [Year, Month, Day, Period]")
                .doesNotContain("duplicates");
        JoinedSeries joined = text(hours, "time=Year+Month+Day+Period")
                .start("2025-01-13T23:00:00Z")
                .steps(2)
                .read("x");
        assertThat(joined.series().get("x").toArray()).containsExactly(1324, 1401);

        String halfHours = twoDays("Date,Period,x", "2025-01-", 48);
        assertThat(text(halfHours).errors("x")).contains("runs up to 48", "by: position");
        assertThat(text(halfHours, "time=Date+Period").steps(2).errors("x")).contains("runs up to 48");
        assertThat(text(halfHours, "by=position").values("x")).hasSize(96);
    }

    @Test
    void aRowOfTotalsDoesNotShiftHoursThatCountFromOne() {
        assertThat(text(twoDays("Date,Hour,x", "2025-01-", 24) + "¶Total,0,9")
                        .read("x")
                        .start())
                .isEqualTo("2025-01-13T00:00:00Z");
    }

    /** Returns the periods of the 13th and the 14th, with values such as 1324 for the 24th of the 13th. */
    private static String twoDays(String header, String month, int periods) {
        StringBuilder lines = new StringBuilder(header);
        for (int day = 13; day <= 14; day++) {
            for (int period = 1; period <= periods; period++) {
                lines.append("¶" + month + day + "," + period + "," + (100 * day + period));
            }
        }
        return lines.toString();
    }

    @Test
    void twoUnrelatedColumnsOfStampsNeedTheOption() {
        String lines = "issued,valid,x¶2025-01-12 07:00,2025-01-13 01:00,1¶2025-01-12 08:00,2025-01-13 02:00,2";
        assertThat(text(lines).errors("x")).contains("option time");
        assertThat(text("d;n;x¶13.01.2025;0;1¶13.01.2025;1;2", "time=d,n")
                        .read("x")
                        .start())
                .isEqualTo("2025-01-13T00:00:00Z");
        assertThat(text(lines, "time=Valid").read("x").start()).isEqualTo("2025-01-13T01:00:00Z");
    }
}
