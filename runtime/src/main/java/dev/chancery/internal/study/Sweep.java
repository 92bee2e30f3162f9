package dev.chancery.internal.study;

import dev.chancery.ChanceConstraint;
import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.study.Frontier;
import dev.chancery.study.Job;
import dev.chancery.study.JobExecutor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A job that solves a run of a frontier's points, each from the plan of the one before. Runs go from the highest levels
 * to the lowest, as a plan that is reliable enough for one point then holds at the next.
 */
public record Sweep(Inputs inputs, String parameter, List<String> values, PortableOptions options)
        implements Job<Frontier.Point[]> {
    public static Frontier run(
            Inputs inputs, String parameter, List<String> values, SolveOptions options, JobExecutor executor) {
        if (values.isEmpty()) {
            throw new ModelException("There are no values of " + parameter + " to try. Give at least one.");
        }
        Budget budget = new Budget(options);
        // Building every point first also finds a bad value before any time goes into solving.
        Map<String, Double> strictness = new LinkedHashMap<>();
        for (String value : values) {
            strictness.put(
                    value,
                    build(inputs, parameter, value).chanceConstraints().stream()
                            .mapToDouble(ChanceConstraint::level)
                            .sum());
        }
        List<String> order = strictness.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        int runs = Math.max(1, Math.min(executor.parallelism(), order.size()));
        PortableOptions portable = new PortableOptions(budget.share(1));
        List<Sweep> jobs = IntStream.range(0, runs)
                .mapToObj(run -> new Sweep(
                        inputs,
                        parameter,
                        List.copyOf(order.subList(run * order.size() / runs, (run + 1) * order.size() / runs)),
                        portable))
                .toList();
        Map<String, Frontier.Point> points = new HashMap<>();
        executor.runAll(jobs).stream().flatMap(Arrays::stream).forEach(point -> points.put(point.value(), point));
        return new Frontier(
                parameter,
                values.stream()
                        .map(value -> Objects.requireNonNull(points.get(value)))
                        .toList());
    }

    private static Model build(Inputs inputs, String parameter, String value) {
        return inputs.definition().build(inputs.data().overriddenBy(DataSource.ofJsonValue(parameter, value)));
    }

    @Override
    public Frontier.Point[] run() {
        Budget budget = new Budget(options.get());
        Map<Name, Double> start = options.get().start();
        Frontier.Point[] points = new Frontier.Point[values.size()];
        for (int k = 0; k < points.length; k++) {
            Model model = build(inputs, parameter, values.get(k));
            Result result = model.solve(budget.share(points.length - k).withStart(start));
            boolean solved = result.hasSolution();
            start = solved ? Plans.values(result) : start;
            List<Frontier.Level> levels = model.chanceConstraints().stream()
                    .map(chance -> new Frontier.Level(
                            chance.name(),
                            Math.rint(1e12 * chance.level()) / 1e12,
                            solved ? result.chance(chance).achieved() : Double.NaN))
                    .toList();
            points[k] = new Frontier.Point(
                    values.get(k),
                    result.status(),
                    solved ? result.objective() : Double.NaN,
                    result.bound(),
                    solved ? start : Map.of(),
                    levels,
                    result.seconds());
        }
        return points;
    }
}
