package org.hubwright.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A standalone master and two worker processes of one core each, all bound to 127.0.0.1. */
final class LoopbackCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Path home;
    private final Path folder;
    private final List<Process> processes = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();
    private String url = "";

    LoopbackCluster(Path home, Path folder) {
        this.home = home;
        this.folder = folder;
    }

    void start() throws Exception {
        // The daemons' status pages cannot be turned off; SPARK_LOCAL_IP keeps them on loopback.
        Files.writeString(folder.resolve("spark-defaults.conf"), """
                spark.ui.enabled false
                spark.ui.killEnabled false
                spark.master.rest.enabled false
                spark.driver.host 127.0.0.1
                spark.driver.bindAddress 127.0.0.1
                spark.driver.extraJavaOptions -XX:+UseSerialGC -XX:TieredStopAtLevel=1
                spark.executor.extraJavaOptions -XX:+UseSerialGC -XX:TieredStopAtLevel=1
                spark.executor.memory 512m
                """);
        daemon("master", "master.Master", "--port", "0");
        await("the master", () -> log("master").contains("ALIVE"));
        url = log("master").replaceFirst("(?s).*?(spark://127\\.0\\.0\\.1:\\d+).*", "$1");
        for (String name : List.of("worker1", "worker2")) {
            String work = folder.resolve(name).toString();
            workers.add(daemon(name, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url));
        }
        await("the workers", () -> log("master").split("Registering worker", -1).length > 2);
    }

    private Process daemon(String name, String type, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                home.resolve("bin/spark-class").toString(),
                "org.apache.spark.deploy." + type,
                "--host",
                HOST,
                "--webui-port",
                "0"));
        command.addAll(List.of(args));
        return launch(name, command);
    }

    /** Submits the jar, and has it wait for both executors. */
    Process submit(String name, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                home.resolve("bin/spark-submit").toString(),
                "--master",
                url,
                "--conf",
                "spark.cores.max=2",
                "--conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                Path.of("target", "hubwright-spark.jar").toAbsolutePath().toString()));
        command.addAll(List.of(args));
        return launch(name, command);
    }

    Process launch(String name, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_CONF_DIR",
                        folder.toString(),
                        "SPARK_LOCAL_DIRS",
                        folder.toString(),
                        "SPARK_DAEMON_JAVA_OPTS",
                        "-XX:+UseSerialGC -XX:TieredStopAtLevel=1"));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    /** Sends SIGKILL to the first worker's executor, and returns whether there was one. */
    boolean killAnExecutor() {
        return workers.get(0)
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .findFirst()
                .map(ProcessHandle::destroyForcibly)
                .orElse(false);
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    }

    void awaitSuccess(String name, Process process) throws Exception {
        await(name, () -> !process.isAlive());
        assertThat(process.exitValue()).as(log(name)).isZero();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long started = System.nanoTime();
        while (!condition.call()) {
            assertThat(Duration.ofNanos(System.nanoTime() - started))
                    .as("the wait for " + what)
                    .isLessThan(PATIENCE);
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        for (Process process : processes) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
