package org.hubwright.benchmarks.suite;

/** How long each point is measured. */
enum Effort {
    /** Shows that all of it runs, in this JVM; its times mean nothing. */
    SMOKE(0, 1, 1, 1),
    QUICK(3, 3, 500, 3),
    FULL(5, 5, 1000, 60);

    final int warmUps;
    final int iterations;
    final int iterationMillis;
    final int limitSeconds;

    Effort(int warmUps, int iterations, int iterationMillis, int limitSeconds) {
        this.warmUps = warmUps;
        this.iterations = iterations;
        this.iterationMillis = iterationMillis;
        this.limitSeconds = limitSeconds;
    }
}
