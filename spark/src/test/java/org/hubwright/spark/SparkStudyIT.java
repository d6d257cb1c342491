package org.hubwright.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkStudyIT {
    private static final Path ROOT = Path.of(System.getProperty("hubwright.root"));

    @Test
    void aClusterGivesTheTableOfThreadsAlsoWhenAnExecutorIsKilled(@TempDir Path folder) throws Exception {
        String home = System.getenv("SPARK_HOME");
        assumeTrue(home != null || "true".equals(System.getenv("CI")), "SPARK_HOME is not set");
        assertThat(home).as("SPARK_HOME").isNotNull();
        Path copy = Files.createDirectories(folder.resolve("input/studies")).getParent();
        List<String> inputs = List.of("studies/sample.yaml", "trigeneration.yaml", "trigeneration.csv");
        for (String name : inputs) {
            Files.copy(ROOT.resolve("examples").resolve(name), copy.resolve(name));
        }
        String study = copy.resolve(inputs.get(0)).toString();
        try (LoopbackCluster cluster = new LoopbackCluster(Path.of(home), folder)) {
            String launcher = ROOT.resolve("cli/target/hubwright/hubwright").toString();
            Process threads =
                    cluster.launch("threads", List.of("sh", launcher, "study", study, "--out", folder + "/threads"));
            cluster.start();
            cluster.awaitSuccess("threads", threads);
            List<String> table = Files.readAllLines(folder.resolve("threads/study.csv"));
            assertThat(table)
                    .hasSize(201)
                    .filteredOn(row -> row.contains(",optimal,"))
                    .hasSize(200);

            cluster.awaitSuccess("whole", cluster.submit("whole", study, "--out", folder + "/whole"));
            assertThat(Files.readAllLines(folder.resolve("whole/study.csv"))).isEqualTo(table);
            assertThat(cluster.log("whole"))
                    .containsPattern("Finished task .*executor 0")
                    .containsPattern("Finished task .*executor 1");

            Process hit = cluster.submit("hit", study, "--out", folder + "/hit");
            Path journal = folder.resolve("hit/runs.jsonl");
            LoopbackCluster.await("Spark to start", () -> cluster.log("hit").contains("Added file") || !hit.isAlive());
            // From here on the executors can have the files only from Spark.
            for (String name : inputs) {
                Files.delete(copy.resolve(name));
            }
            LoopbackCluster.await("some runs", () -> Files.readAllLines(journal).size() > 40 || !hit.isAlive());
            assertThat(cluster.killAnExecutor()).as(cluster.log("hit")).isTrue();
            cluster.awaitSuccess("hit", hit);
            assertThat(cluster.log("hit")).contains("Lost executor");
            assertThat(Files.readAllLines(folder.resolve("hit/study.csv"))).isEqualTo(table);
            assertThat(Files.readAllLines(journal)).hasSize(201);
        }
    }
}
