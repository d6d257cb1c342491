package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, which notes every message and request of a page. */
final class Browser implements AutoCloseable {
    /** Held, so that its level stays: it warns of a DevTools version that these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final Pattern URL = Pattern.compile("\"url\":\"([^\"]*)\"");

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Skips the calling tests if there is no browser, except in CI. */
    static Browser start() {
        Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> chromedriver = onPath("chromedriver");
        boolean installed = chromium.isPresent() && chromedriver.isPresent();
        String reason = "the report's tests need chromium and chromedriver on the PATH";
        assertThat(installed || !"true".equals(System.getenv("CI"))).as(reason).isTrue();
        assumeTrue(installed, reason);

        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options =
                new ChromeOptions().setBinary(chromium.orElseThrow().toFile());
        options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync");
        options.addArguments("--disable-background-networking", "--disable-component-update", "--window-size=1280,900");
        options.addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    ChromeDriver driver() {
        return driver;
    }

    void open(Path page) {
        complaints();
        driver.get(page.toUri().toString());
    }

    /** A page draws what is out of view only for printing. */
    void drawAll() {
        run("dispatchEvent(new Event('beforeprint'))");
    }

    @SuppressWarnings("unchecked")
    <T> T run(String script, Object... arguments) {
        return (T) driver.executeScript(script, arguments);
    }

    List<String> texts(String selector) {
        return run("return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
    }

    /** Returns the errors, warnings and requests since the last call, other than for the page itself. */
    List<String> complaints() {
        List<String> complaints = new ArrayList<>();
        driver.manage().logs().get("browser").forEach(entry -> complaints.add(entry.getMessage()));
        for (LogEntry entry : driver.manage().logs().get("performance")) {
            Matcher url = URL.matcher(entry.getMessage());
            while (entry.getMessage().contains("\"Network.requestWillBeSent\"") && url.find()) {
                if (!url.group(1).matches("data:.*|file:.*/report\\.html")) {
                    complaints.add("request for " + url.group(1));
                }
            }
        }
        return complaints;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
