package org.hubwright.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.hubwright.cli.study.Cluster;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.StudyRuns;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/** The driver's side: one Spark task for each run. Spark starts only once there is a run to solve. */
final class SparkCluster implements Cluster, AutoCloseable {
    private final List<String> args;
    private @Nullable JavaSparkContext spark;
    private @Nullable Path zip;

    SparkCluster(List<String> args) {
        this.args = args;
    }

    @Override
    public StudyRuns.Workers workers(List<Path> inputs) {
        return (tasks, finished) -> {
            if (!tasks.isEmpty()) {
                perform(inputs, tasks, finished);
            }
        };
    }

    private void perform(List<Path> inputs, List<StudyRuns.Task> tasks, Consumer<StudyRow> finished) {
        if (zip == null) {
            zip = StudyZip.pack(inputs);
        }
        RemoteRun run = new RemoteRun(String.valueOf(zip.getFileName()), StudyZip.nameOf(inputs.get(0)), args);
        try {
            if (spark == null) {
                spark = new JavaSparkContext(new SparkConf());
                spark.addFile(zip.toUri().toString());
            }
            // Unlike collecting, this hands over each row when its task ends, and once only if a task is repeated.
            spark.sc()
                    .runJob(
                            spark.parallelize(tasks, tasks.size()).rdd(),
                            run,
                            new Arrival(finished),
                            ClassTag.apply(StudyRow.class));
        } catch (Exception failure) {
            if (failure.getCause() instanceof InvalidInputException cannotWrite) {
                throw cannotWrite;
            }
            String reason =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            throw SolverException.fault(
                    "Spark failed: " + reason + "\nthe finished runs are kept, and the same command goes on", failure);
        }
    }

    private static final class Arrival extends AbstractFunction2<Object, StudyRow, BoxedUnit> {
        private final Consumer<StudyRow> finished;

        Arrival(Consumer<StudyRow> finished) {
            this.finished = finished;
        }

        @Override
        public BoxedUnit apply(Object partition, StudyRow row) {
            finished.accept(row);
            return BoxedUnit.UNIT;
        }
    }

    @Override
    public void close() {
        if (spark != null) {
            spark.stop();
        }
    }
}
