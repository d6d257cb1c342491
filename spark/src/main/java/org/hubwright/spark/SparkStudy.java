package org.hubwright.spark;

import java.util.List;
import org.hubwright.cli.ClusterStudy;

/** What spark-submit starts. It takes the arguments of {@code hubwright study}, and writes the same folder. */
public final class SparkStudy {
    private SparkStudy() {}

    public static void main(String[] args) {
        int exitCode;
        try (SparkCluster cluster = new SparkCluster(List.of(args))) {
            exitCode = ClusterStudy.run(cluster, List.of(args));
        }
        // Some cluster managers take any call of exit for a failure.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }
}
