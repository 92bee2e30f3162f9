package dev.chancery.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * One solver's result on one instance.
 *
 * @param cost the best plan's objective, negated where it is maximised; infinite without a plan
 * @param bound a lower bound on the cost
 */
record Run(Ending ending, double seconds, double cost, double bound, long nodes, double megabytes) {
    enum Ending {
        FINISHED,
        CUT_OFF,
        FAILED,
        /** The solver does not take this kind of model. */
        SKIPPED
    }

    static Run withoutAnswer(Ending ending, double seconds) {
        return new Run(ending, seconds, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1, Double.NaN);
    }

    /** A run that was cut off counts as the limit, however long it took to stop. */
    static Run of(boolean finished, double seconds, double limit, double cost, double bound, long nodes) {
        Ending ending = finished ? Ending.FINISHED : seconds >= 0.9 * limit ? Ending.CUT_OFF : Ending.FAILED;
        return new Run(ending, finished ? seconds : limit, cost, bound, nodes, peakMegabytes());
    }

    /** This process's peak resident memory, where the system tells it as Linux does. */
    private static double peakMegabytes() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
            return lines.filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException otherSystem) {
            return Double.NaN;
        }
    }

    boolean finished() {
        return ending == Ending.FINISHED;
    }

    /** Whether the time says anything about the solver's speed. */
    boolean isTimed() {
        return finished() || ending == Ending.CUT_OFF;
    }

    /** Whether the other run has a plan that this run's bound rules out, as two different optima do. */
    boolean contradicts(Run other) {
        return bound > other.cost + 1e-5 * Math.max(1, Math.abs(other.cost));
    }

    Properties toProperties() {
        Properties saved = new Properties();
        Map.of(
                        "ending",
                        ending,
                        "seconds",
                        seconds,
                        "cost",
                        cost,
                        "bound",
                        bound,
                        "nodes",
                        nodes,
                        "megabytes",
                        megabytes)
                .forEach((key, value) -> saved.setProperty(key, value.toString()));
        return saved;
    }

    static Run from(Properties saved) {
        return new Run(
                Ending.valueOf(saved.getProperty("ending")),
                Double.parseDouble(saved.getProperty("seconds")),
                Double.parseDouble(saved.getProperty("cost")),
                Double.parseDouble(saved.getProperty("bound")),
                Long.parseLong(saved.getProperty("nodes")),
                Double.parseDouble(saved.getProperty("megabytes")));
    }
}
