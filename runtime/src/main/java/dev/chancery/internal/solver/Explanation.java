package dev.chancery.internal.solver;

import static dev.chancery.internal.numeric.Figures.count;

import dev.chancery.Method;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.internal.solver.cuts.lotsizing.LotSizes;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Flat;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes what a solve would do, by asking the strategies of its {@link Schedule}. */
public final class Explanation {
    private static final int LISTED_CHANCES = 12;

    private final Session session;
    private volatile String text = "";

    private Explanation(Session session) {
        this.session = session;
    }

    public static String of(Specification model, SolveOptions options) {
        options.cuts().ifPresent(Families::checkNames);
        if (options.method() == Method.CVAR) {
            return "Method: each chance constraint is replaced by a conservative limit on its CVaR, since it was asked for.\n";
        }
        Explanation explanation = new Explanation(new Session(options));
        boolean levels = LevelSearch.applies(model, options.method());
        if (levels) {
            explanation.line(
                    "The probability is maximised by bisection on its level. Each step solves a model like this one,"
                            + " which asks for the widest margin at a level of 50%.\n");
        }
        Specification solved = levels ? LevelSearch.example(model) : model;
        return explanation.session.deadline().await(() -> explanation.describe(solved), explanation::soFar);
    }

    private String soFar() {
        return text + "\nThe time ran out before the rest was worked out.\n";
    }

    private String describe(Specification model) {
        try (session) {
            Method method = session.options().method();
            Optional<Specification> firstRound = WeightGeneration.firstRound(model, session);
            Scaling scaling = Scaling.withoutFarBounds(firstRound.orElse(model));
            Task task =
                    Schedule.idleTask(firstRound.orElse(model), scaling, Rounds.isTextbook(method), method, session);
            Statement statement = task.goal().orElseThrow().statement();
            Problem first = statement.lowering.problem;
            long whole = IntStream.range(0, first.size())
                    .filter(i -> first.integer[i])
                    .count();
            line("Model " + model.name() + ": " + count(first.size(), "variable") + " (" + whole + " whole-numbered), "
                    + count(first.rows.size(), "plain row") + ", "
                    + count(model.scenarios().count(), "scenario"));
            structure(first, statement.lowering.flat);
            FormNotes.of(statement.lowering.flat).forEach(note -> line("  " + note));
            statement.stage().ifPresent(stage -> line("  second stage: " + stage.describe()));
            steps(task);
            if (firstRound.isPresent()) {
                line(
                        "\nThis is the first round of weight generation; later rounds add a CVaR for each new worst case.");
            }
            return text;
        } catch (SearchStopped stopped) {
            return soFar();
        }
    }

    private void structure(Problem problem, Flat flat) {
        line("\nStructure");
        // The indicators of implications come last.
        long indicators = flat.slacks().values().stream()
                .filter(slack -> !flat.model().columns().get(slack).varies())
                .count();
        List<Chance> chances = problem.chances.subList(0, problem.chances.size() - (int) indicators);
        for (Chance chance : chances.subList(0, Math.min(LISTED_CHANCES, chances.size()))) {
            line("  " + chance.name + ": " + count(chance.rows.size(), "row") + "; "
                    + (chance.hasRandomCoefficients()
                            ? "random coefficients, " + signs(chance)
                            : "random right sides only")
                    + (problem.isBinary(chance) ? "; binary decisions" : "")
                    + (chance.equallyLikely ? "" : "; unequal probabilities")
                    + "; up to " + chance.mostDropped() + " of " + chance.scenarios() + " scenarios may be dropped");
            LotSizes.of(new ChanceContext(problem, chance, new double[0][], false, session))
                    .ifPresent(lots -> line(
                            "  " + chance.name + ": lot-sizing with set-ups over " + count(lots.horizon(), "period")));
        }
        if (chances.size() > LISTED_CHANCES) {
            line("  and " + (chances.size() - LISTED_CHANCES) + " more");
        } else if (chances.isEmpty() && flat.source().chances().stream().allMatch(chance -> chance.under() == null)) {
            line("  no random rows in the first stage");
        }
    }

    private static String signs(Chance chance) {
        List<Coefficient> all =
                chance.rows.stream().flatMap(row -> Stream.of(row.coefficients)).toList();
        return all.stream().allMatch(each -> each.allHaveSign(-1))
                ? "packing"
                : all.stream().allMatch(each -> each.allHaveSign(1)) ? "covering" : "mixed signs";
    }

    private void steps(Task task) {
        Optional<Schedule> whole = Schedule.forModel(task);
        boolean oneProblem = whole.isEmpty();
        Schedule schedule = whole.orElseGet(() -> Schedule.forProblem(task));
        Strategy main = schedule.strategies()
                .filter(strategy -> strategy.proves() && strategy.fit(task).applies())
                .findFirst()
                .orElseThrow();
        boolean extensive =
                oneProblem && task.goal().orElseThrow().statement().stage().isPresent();
        Optional<Strategy.Shape> shape = main.shape(task);
        line("\nMethod: "
                + shape.map(Strategy.Shape::what).orElse(main.fit(task).what())
                + (extensive ? ", on the deterministic equivalent" : ""));
        line("Reason: " + main.fit(task).why());
        session.notes().forEach(this::line);
        shape.ifPresent(known -> line("Cuts: " + (known.cuts().isEmpty() ? "none" : String.join(", ", known.cuts()))));
        List<Strategy> lanes =
                schedule.lanes().stream().flatMap(lane -> lane.steps().stream()).toList();
        list("Steps, until the gap is closed", schedule.first().stream(), task, true);
        list("Side by side, with most work for the one that is closing the gap", lanes.stream(), task, true);
        list("Left out", Stream.concat(Schedule.statements(), schedule.strategies()), task, false);
        if (shape.isPresent()) {
            line("\n" + String.format(Locale.ROOT, "%-16s%12s%12s%14s", "Size", "Variables", "Rows", "Coefficients"));
            if (oneProblem) {
                textbookSize(task.original());
            }
            size(
                    shape.get().label(),
                    shape.get().variables(),
                    shape.get().rows().size(),
                    terms(shape.get().rows()));
        }
    }

    private void list(String heading, Stream<Strategy> strategies, Task task, boolean applying) {
        List<Strategy.Fit> fits = strategies
                .map(strategy -> strategy.fit(task))
                .filter(fit -> fit.applies() == applying)
                .distinct()
                .toList();
        if (!fits.isEmpty()) {
            line("\n" + heading);
            fits.forEach(fit -> line("  " + fit.what() + ", since " + fit.why()));
        }
    }

    private void textbookSize(Problem problem) {
        long variables = problem.size();
        long rows = problem.rows.size();
        long terms = terms(problem.rows);
        for (Chance chance : problem.chances) {
            long switches = chance.risk > 0 ? 1 : 0;
            variables += switches * chance.scenarios();
            rows += (long) chance.scenarios() * chance.rows.size() + switches;
            terms += chance.scenarios()
                    * (switches
                            + chance.rows.stream()
                                    .mapToLong(row -> row.terms() + switches)
                                    .sum());
        }
        size("textbook big-M", variables, rows, terms);
    }

    private static long terms(List<SparseRow> rows) {
        return rows.stream().mapToLong(row -> row.columns.length).sum();
    }

    private void size(String label, long variables, long rows, long terms) {
        line(String.format(Locale.ROOT, "%-16s%,12d%,12d%,14d", label, variables, rows, terms));
    }

    private synchronized void line(String line) {
        text = text + line + "\n";
    }
}
