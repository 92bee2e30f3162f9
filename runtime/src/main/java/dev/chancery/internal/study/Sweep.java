package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.input.text.Shorthand;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.solver.Solver;
import dev.chancery.study.Frontier;
import dev.chancery.study.JobExecutor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A job that solves a run of a frontier's points, each from the plan of the one before. Runs go from the highest levels
 * to the lowest, as a plan that is reliable enough for one point then holds at the next.
 */
public record Sweep(Variations inputs, String parameter, List<String> values, PortableOptions options, Limit limit)
        implements LimitedJob<Frontier.Point[]> {
    public static Frontier run(
            Variations inputs,
            String parameter,
            List<String> written,
            SolveOptions options,
            JobExecutor executor,
            Consumer<String> notes) {
        List<String> values = written.stream().map(Shorthand::spelledOut).toList();
        if (values.isEmpty()) {
            throw new ModelException("There are no values of " + parameter + " to try. Give at least one.");
        }
        Budget budget = new Budget(options);
        // Building every point first also finds a bad value before any time goes into solving.
        Map<String, List<Frontier.Level>> levels = new LinkedHashMap<>();
        double[] noBound = {Double.NEGATIVE_INFINITY};
        Set<String> told = new HashSet<>();
        for (String value : values) {
            if (!budget.isOverdrawnBy(0.3)) {
                budget.within(() -> inputs.build(parameter, value)).ifPresent(model -> {
                    levels.put(value, Alternatives.levels(model, chance -> Double.NaN));
                    Provenance.of(model.scenarios()).notes().stream()
                            .filter(told::add)
                            .forEach(notes);
                    noBound[0] = model.sign() * Double.NEGATIVE_INFINITY;
                });
            }
        }
        Map<String, Double> strictness = new LinkedHashMap<>();
        levels.forEach((value, asked) -> strictness.put(
                value, asked.stream().mapToDouble(Frontier.Level::required).sum()));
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
                        portable,
                        Limit.of(portable.get())))
                .toList();
        Map<String, Frontier.Point> points = new HashMap<>();
        executor.runAll(jobs).stream().flatMap(Arrays::stream).forEach(point -> points.put(point.value(), point));
        return new Frontier(
                parameter,
                values.stream()
                        .map(value -> points.getOrDefault(
                                value,
                                new Frontier.Point(
                                        value,
                                        Status.UNKNOWN,
                                        Double.NaN,
                                        noBound[0],
                                        Map.of(),
                                        levels.getOrDefault(value, List.of()),
                                        0)))
                        .toList());
    }

    @Override
    public Frontier.Point[] unreached() {
        return new Frontier.Point[0];
    }

    /** The points that were reached in time. */
    @Override
    public Frontier.Point[] run() {
        Budget budget = new Budget(limit.on(options.get()));
        Map<Name, Double> start = options.get().start();
        List<Frontier.Point> points = new ArrayList<>();
        for (String value : values) {
            Optional<Specification> model =
                    budget.isSpent() ? Optional.empty() : budget.within(() -> inputs.build(parameter, value));
            if (model.isEmpty()) {
                break;
            }
            Answer result = Solver.solve(
                    model.get(),
                    budget.share(1.0 / (values.size() - points.size())).withStart(start));
            boolean solved = result.hasSolution();
            start = solved ? result.values() : start;
            points.add(new Frontier.Point(
                    value,
                    result.status(),
                    solved ? result.objective() : Double.NaN,
                    result.bound(),
                    solved ? start : Map.of(),
                    Alternatives.levels(
                            model.get(),
                            chance -> solved
                                    ? result.solution().chances().get(chance).achieved()
                                    : Double.NaN),
                    result.seconds()));
        }
        return points.toArray(Frontier.Point[]::new);
    }
}
