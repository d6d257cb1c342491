package org.hubwright.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hubwright.core.validation.InvalidInputException;
import picocli.CommandLine;

/** The checkout and the machine that the benchmarks run on. */
public final class Host {
    private Host() {}

    /** Returns the project's root. */
    public static Path root() {
        return Path.of(System.getProperty("hubwright.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns the processor, its cores and the memory. */
    public static String hardware() {
        long bytes =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        int cores = Runtime.getRuntime().availableProcessors();
        return String.format(Locale.ROOT, "%s, %d cores, %.0f GiB", processor(), cores, bytes / 0x1p30);
    }

    /** Returns the hardware, the system, the Java and the present load, which tells whether the machine is quiet. */
    public static String describe() {
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        return hardware() + ", " + System.getProperty("os.name") + ", Java " + System.getProperty("java.version")
                + (load < 0 ? "" : String.format(Locale.ROOT, "; load average at the start %.1f", load));
    }

    /** Runs a command, and returns its exit code: 2 with a plain message for bad input. */
    public static int execute(Object command, String... arguments) {
        return new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((problem, line, parsed) -> {
                    if (problem instanceof InvalidInputException || problem instanceof IOException) {
                        line.getErr()
                                .println("error: " + (problem instanceof IOException ? problem : problem.getMessage()));
                        return 2;
                    }
                    throw problem;
                })
                .execute(arguments);
    }

    private static String processor() {
        Path info = Path.of("/proc/cpuinfo");
        String architecture = System.getProperty("os.arch", "");
        try {
            return !Files.isReadable(info)
                    ? architecture
                    : Files.readAllLines(info).stream()
                            .filter(line -> line.startsWith("model name"))
                            .map(line -> line.substring(line.indexOf(':') + 1).strip())
                            .findFirst()
                            .orElse(architecture);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
