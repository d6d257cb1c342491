package org.hubwright.io.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.result.Verification;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.hubwright.io.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    @TempDir
    Path dir;

    private Json summary(Result result) throws IOException {
        Results.write(result, dir);
        assertThat(dir.resolve("summary.json")).hasContent(Results.json(result));
        return Json.read(dir.resolve("summary.json"));
    }

    private void assertRoundTrip(Result result) {
        Results.write(result, dir);
        Result read = Results.read(dir);
        assertThat(Cases.toYaml(read.input())).isEqualTo(Cases.toYaml(result.input()));
        assertThat(Results.json(read)).isEqualTo(Results.json(result));
        assertThat(read.bound()).isEqualTo(result.bound());
        assertThat(read.findings()).isEqualTo(result.findings());
        if (result.checked() != null) {
            assertThat(read.verification()).isEqualTo(result.verification());
            assertThat(read.schedule().keys())
                    .containsExactlyElementsOf(result.schedule().keys());
            for (Key key : result.schedule().keys()) {
                assertThat(read.schedule().get(key)).isEqualTo(result.schedule().get(key));
            }
        }
    }

    private void edit(String file, String from, String to) throws IOException {
        String text = Files.readString(dir.resolve(file));
        assertThat(text).contains(from);
        Files.writeString(dir.resolve(file), text.replace(from, to));
    }

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> Results.read(dir))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void theSummaryNamesThePlanAndSplitsItsCost() throws IOException {
        Json json = summary(Samples.plan());
        assertThat(json.get("status").text()).isEqualTo("optimal");
        assertThat(json.get("objective").number()).isEqualTo(10 + 23 + 4.5);
        assertThat(json.get("gap").number()).isEqualTo(31.5 / 37.5);
        assertThat(json.get("totals").get("investment").number()).isEqualTo(10);
        assertThat(json.get("totals").get("unserved").number()).isEqualTo(0.5);
        assertThat(json.get("units").get("site.tank").integer()).isEqualTo(2);
        assertThat(json.get("size").get("integers").integer()).isEqualTo(3);
        assertThat(json.get("costs").items())
                .map(cost -> cost.get("kind").text())
                .containsExactly("purchase", "investment", "penalty");
        assertThat(json.get("used_branches").items())
                .map(b -> b.get("from").text() + " " + b.get("to").text() + " "
                        + b.get("energy").number())
                .containsExactly("grid tank 4.0", "grid rooms 7.5", "tank rooms 4.0");
        assertThat(Results.json(Samples.plan())).contains("\"verified\": true");
    }

    @Test
    void aResultWithoutAScheduleHasNullsAndNoTables() throws IOException {
        assertThat(summary(Samples.infeasible()).get("findings").items()).hasSize(3);
        assertThat(Results.json(Samples.infeasible()))
                .contains("\"objective\": null", "\"bound\": null", "\"verified\": false", "\"totals\": null");
        assertThat(Samples.contents(dir)).containsOnlyKeys("summary.json", "solved-case.yaml", "result-index.json");
    }

    @Test
    void tablesLeadWithScenarioStepAndTime() throws IOException {
        Results.write(Samples.plan(), dir);
        Map<String, String> files = Samples.contents(dir);
        assertThat(files.get("flows.csv")).isEqualTo("""
                scenario,step,time,site.grid.out.heat,site.tank.in.heat,site.tank.out.heat,site.rooms.in.heat
                autumn,1,2025-10-26T02:00+02:00,7,4,0,3
                autumn,2,2025-10-26T02:00+01:00,3,0,0,3
                '=1+1,1,2025-01-01T01:00+01:00,0,0,3,3
                '=1+1,2,2025-01-01T02:00+01:00,1.5,0,1,2.5
                """);
        assertThat(files.get("levels.csv")).startsWith("scenario,step,time,site.tank\n");
        assertThat(files.get("prices.csv")).startsWith("scenario,step,time,site.rooms\n");
        assertThat(files.get("details.csv")).startsWith("scenario,step,time,site.rooms.unserved\n");
        assertThat(files.get("calendar.csv")).isEqualTo("period,scenario,site.tank\n1,autumn,1\n2,'=1+1,5\n");
    }

    @Test
    void everythingReadsBack() {
        assertRoundTrip(Samples.plan());
        assertRoundTrip(Samples.infeasible());
        Random random = new Random(3);
        assertRoundTrip(Samples.simple(
                "site",
                random.doubles(500)
                        .map(r -> r * Math.pow(10, random.nextInt(40) - 25))
                        .toArray()));
    }

    @Test
    void everyKindOfArrayReadsBackEvenIfItsColumnsReadAlike() {
        Result base = Samples.simple("site", 1, 2);
        Schedule.Builder schedule = Schedule.builder();
        for (Quantity quantity : Quantity.values()) {
            schedule.put(new Key(quantity, Place.hub("a"), "b.c", "x", "y", 0), quantity.ordinal(), 1);
            schedule.put(new Key(quantity, Place.node("a", "b"), "c", "x", "y", 0), Double.MIN_VALUE, 2e300);
            schedule.put(new Key(quantity, Place.hub("a\n"), "b", "x", "y", 2), Double.NEGATIVE_INFINITY, 3);
        }
        Result.Checked checked =
                new Result.Checked(schedule.build(), new Verification(List.of("made up"), 1, 0, 0, base.totals()));
        assertRoundTrip(new Result(base.input(), Status.FEASIBLE, 0, checked, List.of(), List.of(), Samples.RUN, null));
    }

    @Test
    void namesStayText() throws IOException {
        Map<String, String> headers = Map.of(
                "=cmd()", "step,'=cmd().grid",
                "+1", "step,'+1.grid",
                "-1", "step,'-1.grid",
                "@x", "step,'@x.grid",
                "a;=b, \"c\"", "step,\"a;=b, \"\"c\"\".grid",
                "Wärme", "\uFEFFstep,Wärme.grid");
        for (Map.Entry<String, String> header : headers.entrySet()) {
            assertRoundTrip(Samples.simple(header.getKey(), 1));
            assertThat(Files.readString(dir.resolve("flows.csv"))).startsWith(header.getValue());
            assertThat(Files.readString(dir.resolve("summary.json"))).isASCII();
        }
    }

    @Test
    void changedFilesAreCheckedAgain() throws IOException {
        Results.write(Samples.simple("site", 1, 2), dir);
        edit("flows.csv", "\n", "\r\n");
        assertThat(Results.read(dir).objective()).isEqualTo(6);
        edit("flows.csv", "2,2,2", "2,2.5,2");
        assertRefused("flows.csv", "fails the checker");
        edit("flows.csv", "2.5", "2");
        edit("summary.json", "\"operation\": 6.0", "\"operation\": 5.0");
        assertRefused("summary says 5");
    }

    @Test
    void damageIsNamed() throws IOException {
        assertRefused("has no result-index.json");
        Results.write(Samples.simple("site", 1, 2), dir);
        edit("flows.csv", "2,2,2", "2,two,2");
        assertRefused("flows.csv", "'two' in row 3");
        Files.delete(dir.resolve("flows.csv"));
        assertRefused("flows.csv", "missing");
        edit("result-index.json", "\"format\":1", "\"format\":2");
        assertRefused("result-index.json", "format 2", "install a newer Hubwright");
        edit("result-index.json", "\"format\":2", "\"format\":0");
        assertRefused("result-index.json", "'format' is not 1");
    }

    @Test
    void aFileCutShortGivesAClearError() throws IOException {
        Results.write(Samples.plan(), dir);
        for (String name : List.of("summary.json", "result-index.json", "flows.csv")) {
            String text = Files.readString(dir.resolve(name));
            for (int length = 0; length < text.length() - 4; length += text.length() / 15) {
                Files.writeString(dir.resolve(name), text.substring(0, length));
                assertRefused(name);
            }
            Files.writeString(dir.resolve(name), text);
        }
    }
}
