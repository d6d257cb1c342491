package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.io.Cases;
import org.hubwright.io.Results;
import org.hubwright.report.Report;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Opens reports as the command line writes them. */
class ReportInBrowserTest {
    private static final String CHART_IN = "echarts.getInstanceByDom(document.querySelector(arguments[0]))";

    private static Browser browser;

    @TempDir
    private Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageHadNoErrorAndMadeNoRequest() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.texts("main")).singleElement().asString().doesNotContain("NaN", "undefined", "[object");
    }

    static Stream<String> examples() throws IOException {
        return examples(ReportInBrowserTest::isCase);
    }

    static Stream<String> studies() throws IOException {
        return examples(file -> hasKey(file, "case"));
    }

    private static Stream<String> examples(Predicate<Path> wanted) throws IOException {
        Path examples = Run.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            return files.filter(wanted).map(file -> examples.relativize(file).toString()).sorted().toList().stream();
        }
    }

    private static boolean isCase(Path file) {
        String name = file.getFileName().toString();
        return name.endsWith(".m") || name.endsWith(".ehn") || hasKey(file, "hubs") || hasKey(file, "networks");
    }

    private static boolean hasKey(Path file, String key) {
        return file.toString().endsWith(".yaml")
                && contentOf(file.toFile(), StandardCharsets.UTF_8).contains("\n" + key + ":");
    }

    /** Returns the objective of each run in the study's table, or NaN. */
    private List<Double> openStudy(Path file) throws IOException {
        Run.of("study", file, "--out", folder.resolve("out"));
        browser.open(folder.resolve("out/report.html"));
        browser.drawAll();
        List<String> lines = Files.readAllLines(folder.resolve("out/study.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf("objective");
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1)[column])
                .map(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toList();
    }

    private Result open(Path file) {
        Path out = folder.resolve("out");
        Run run = Run.of("solve", file, "--out", out, "--gap", "0.05", "--time-limit", "120s");
        assertThat(run.exitCode()).as(run.err()).isIn(0, 3);
        browser.open(out.resolve("report.html"));
        return Results.read(out);
    }

    private Result open(String yaml) throws IOException {
        Result result = open(Files.writeString(folder.resolve("case.yaml"), yaml));
        browser.drawAll();
        return result;
    }

    /** Returns the values of a chart's series as text. A chart over time has its first one at 1. */
    private static String plotted(String selector, int series) {
        return browser.run(
                "return JSON.stringify(" + CHART_IN + ".getOption().series[arguments[1]].data)", selector, series);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleShowsWhatItsTablesHold(String example) throws IOException {
        Result result = open(Run.example(example));
        assertThat(browser.texts("h1")).containsExactly(result.input().name());
        assertThat(browser.texts(".badge").get(0))
                .containsIgnoringCase(result.status().key());
        if (result.checked() != null) {
            assertThat(PlottedBalances.parse(browser.texts(".tile .value").get(0)))
                    .isCloseTo(result.objective(), within(0.5));
            PlottedBalances.assertEqualToTables(browser, result);
            assertThat(browser.<List<String>>run("""
                    return [...document.querySelectorAll(".figure")]
                      .flatMap((node) => echarts.getInstanceByDom(node)?.getOption().yAxis ?? [])
                      .filter(({ type }) => type === "value").map(({ name }) => name)
                    """))
                    .allMatch(title -> title.matches(".+ \\(.+\\).*"), "names its unit");
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyShowsWhatItsTableHolds(String example) throws IOException {
        List<Double> objectives = openStudy(Run.example(example));
        Double[] solved = objectives.stream().filter(Double::isFinite).toArray(Double[]::new);
        assertThat(browser.texts(".badge").get(0))
                .endsWith(solved.length + " of " + objectives.size() + " runs solved");
        List<List<Number>> charts = browser.run("""
                return [...document.querySelectorAll(".figure:not([aria-label^=Distribution])")].map((node) =>
                  echarts.getInstanceByDom(node).getOption().series.filter(({ yAxisIndex }) => !yAxisIndex)
                    .flatMap(({ data }) => data.map((point) => point[1])).filter(Number.isFinite));
                """);
        assertThat(charts.size() + browser.texts(".bar").size()).isPositive();
        charts.forEach(values -> assertThat(values).map(Number::doubleValue).containsExactlyInAnyOrder(solved));
    }

    @Test
    void aStudyShowsItsRunsWithoutASchedule() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), ReportCases.TOO_COLD);
        openStudy(Files.writeString(folder.resolve("study.yaml"), """
                format: 1
                name: "%s"
                case: case.yaml
                grid: {hubs.site.supplies.plant.max: [80, 100]}
                """.formatted(ReportCases.MARKUP)));
        assertThat(browser.texts("h1")).containsExactly(ReportCases.MARKUP);
        assertThat(browser.texts(".callout li"))
                .singleElement()
                .asString()
                .contains("site.plant.max = 80", "infeasible");
        assertThat(plotted(".figure", 1)).isEqualTo("[[80,1,0]]");
    }

    @Test
    void anOutageIsNotTakenForTheIntactCaseWhereThatRunIsMissing() throws IOException {
        Study study = new Study(
                "stopped", new StudyDesign.Outages(Set.of(StudyDesign.Outages.Kind.values()), null), List.of());
        StudyRow row = new StudyRow(
                2,
                Map.of("outage", "site.boiler"),
                Status.OPTIMAL,
                Map.of("objective", 9.0, "cost", 9.0, "unserved", 4.0),
                "");
        StudyResult stopped = new StudyResult(study, Cases.parse(ReportCases.LOSSES), List.of(row), 3);

        browser.open(Files.writeString(folder.resolve("report.html"), Report.html(stopped)));

        assertThat(browser.texts(".tile .title")).containsExactly("Outages that leave load unserved");
        assertThat(browser.texts(".tile .value")).containsExactly("1 of 1");
    }

    @Test
    void aSmallPriceBesideAHugeOneIsNotShownAsZero() throws IOException {
        open("""
                format: 1
                time: {steps: 2}
                hubs:
                  site:
                    supplies: {gas: {carrier: heat, price: 0.04}, last_resort: {carrier: heat, price: 1.0e9}}
                    demands: {rooms: {carrier: heat, load: 10}}
                """);

        assertThat(browser.texts(".narrow tr")).contains("gas0.04", "last_resort1,000,000,000");
    }

    @Test
    void markupInNamesIsShownAsText() throws IOException {
        PlottedBalances.assertEqualToTables(browser, open(ReportCases.HOSTILE));
        browser.open(folder.resolve("out/report.html"));
        browser.drawAll();
        browser.run(
                CHART_IN + ".dispatchAction({type: 'showTip', seriesIndex: 1, dataIndex: 0})",
                "#sites .balance .figure");
        assertThat(browser.texts(".tip")).singleElement().asString().contains(ReportCases.MARKUP);
        assertThat(browser.texts("h1")).containsExactly(ReportCases.MARKUP);
        assertThat(browser.texts("#sites .balance td")).contains(ReportCases.MARKUP, "__proto__", "toString");
        assertThat(browser.texts(".node title")).contains(ReportCases.MARKUP);
        assertThat(browser.driver().getTitle()).startsWith(ReportCases.MARKUP);
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void thePolicyStopsARequestAndAForeignScript() throws IOException {
        open(ReportCases.LOSSES);
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            browser.run("""
                    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
                    return fetch(arguments[0]).catch(() => {});
                    """, "http://127.0.0.1:" + server.getAddress().getPort());
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
        assertThat(browser.<Boolean>run("return 'ran' in window")).isFalse();
        assertThat(browser.complaints()).anyMatch(message -> message.contains("Content Security Policy"));
    }

    @Test
    void theSankeyDiagramTellsLossesFromWhatAStoreHeld() throws IOException {
        open(ReportCases.LOSSES);
        assertThat(browser.texts(".post title"))
                .containsExactlyInAnyOrder(
                        "gas: 125 kWh",
                        "boiler: 125 kWh",
                        "losses: 25 kWh",
                        "heat: 140 kWh",
                        "rooms: 120 kWh",
                        "tank: held at the start: 40 kWh",
                        "tank: losses: 20 kWh");
        assertThat(browser.texts(".note")).anyMatch(note -> note.contains("The losses add up to 45 kWh"));
        assertThat(browser.texts(".columns tr")).contains("rooms83.3%16.7%120");
        assertThat(browser.texts(".matrix tr")).contains("gas0.8");
    }

    @Test
    void anInfeasibleCaseShowsWhereAndWhenItFallsShort() throws IOException {
        open(ReportCases.TOO_COLD);
        assertThat(browser.texts(".callout li")).singleElement().asString().contains("site.rooms", "15 kW", "step 2");
        assertThat(plotted(".figure", 1)).isEqualTo("[0,15,0]");
        assertThat(browser.texts(".blamed title")).containsExactly("rooms");
    }

    @Test
    void anUnboundedCaseMarksWhatRunsAway() throws IOException {
        open(ReportCases.MONEY_PUMP);
        assertThat(browser.texts(".badge")).containsExactly("✕ Unbounded");
        assertThat(browser.texts(".blamed title")).containsExactly("cheap", "dear");
    }

    @Test
    void aPlanShowsWhatIsBuiltAndItsLevelThroughTheCalendar() throws IOException {
        PlottedBalances.assertEqualToTables(browser, open(ReportCases.SEASONS));
        assertThat(browser.texts("#plan td")).containsExactly("store", "24 kWh", "1", "7");
        assertThat(browser.texts("#plan .note")).containsExactly("Not built: diesel");
        assertThat(browser.texts("#sites tbody tr")).startsWith("pvstorepower24", "storehomepower24");
        assertThat(plotted("[aria-label='Level over time']", 1))
                .isEqualTo("[[0,null],[0,0],[1,12],[2,12],[3,24],[4,24],[5,12],[6,0]]");
    }

    @Test
    void aNetworkShowsCongestionAndPrices() throws IOException {
        PlottedBalances.assertEqualToTables(browser, open(ReportCases.TRIANGLE));
        assertThat(browser.texts("#networks .pick title"))
                .contains(
                        "a: 10 EUR/kWh",
                        "b: 30 EUR/kWh",
                        "c: 50 EUR/kWh",
                        "ca, c → a: mean 60 kW, up to 100% of its limit",
                        "ab, a → b: mean 30 kW, up to 25% of its limit");
        assertThat(browser.texts("#networks .legend span")).contains("congested (at its max in some step): 1 line");
    }

    @Test
    void aLongHorizonIsMergedAndItsHeatMapFollowsLocalTime() throws IOException {
        PlottedBalances.assertEqualToTables(browser, open(ReportCases.WEEKS));
        assertThat(plotted(".balance .figure", 1)).startsWith("[2,5,8,");
        browser.run("document.querySelector('#sites .tabs button').click()");
        browser.drawAll();
        // On day 20, 02:00 does not exist.
        assertThat(plotted("[aria-label$='by day and hour']", 0))
                .contains("[20,1,482],[20,3,483]")
                .endsWith("[34,23,839]]");
    }

    @Test
    void draggingAcrossAChartZoomsToSingleSteps() throws IOException {
        open(ReportCases.WEEKS);
        WebElement chart = browser.driver().findElement(By.cssSelector(".balance .figure"));
        browser.run("arguments[0].scrollIntoView({block: 'center'})", chart);
        new Actions(browser.driver())
                .moveToElement(chart)
                .clickAndHold()
                .moveByOffset(20, 0)
                .moveByOffset(20, 0)
                .release()
                .perform();
        browser.run("return new Promise((done) => setTimeout(done))");
        browser.drawAll();
        List<String> ranges = browser.run("return " + CHART_IN + ".getOption().xAxis[0].data", ".balance .figure");
        int first = Integer.parseInt(ranges.get(0).split(":", 2)[0]);
        assertThat(first).isBetween(300, 500);
        assertThat(ranges).hasSizeBetween(20, 100).startsWith(first + ":" + (first + 1));
        assertThat(PlottedBalances.parse(browser.texts(".balance td.number").get(0)))
                .isEqualTo(ranges.size() * (2.0 * first + 1 + ranges.size()) / 2);
    }
}
