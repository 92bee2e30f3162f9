package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.SolveOptions;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.convex.CompactPieces;
import dev.chancery.internal.convex.Flat;
import dev.chancery.internal.cuts.ChanceContext;
import dev.chancery.internal.cuts.Families;
import dev.chancery.internal.cuts.LotSizes;
import dev.chancery.internal.formulation.Encoding;
import dev.chancery.internal.formulation.Formulations;
import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.ScenarioRow;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.stage.ExtensiveForm;
import dev.chancery.internal.stage.SecondStage;
import dev.chancery.internal.tighten.Presolve;
import dev.chancery.internal.weights.SearchStopped;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Describes what a solve would do, by taking the same steps up to the search. */
public final class Explanation {
    private static final int LISTED_CHANCES = 12;

    private volatile String text = "";

    private Explanation() {}

    public static String of(Specification model, SolveOptions options) {
        options.cuts().ifPresent(Families::checkNames);
        if (options.method() == Method.CVAR) {
            return "Method: each chance constraint is replaced by a conservative limit on its CVaR, since it was asked for.\n";
        }
        Session session = new Session(options);
        Explanation explanation = new Explanation();
        return session.deadline().await(() -> describe(model, session, explanation), explanation::soFar);
    }

    private String soFar() {
        return text + "\nThe time ran out before the rest was worked out.\n";
    }

    private static String describe(Specification model, Session session, Explanation explanation) {
        try (session) {
            Optional<Specification> firstRound = WeightGeneration.firstRound(model, session);
            Specification scaled =
                    Scaling.withoutFarBounds(firstRound.orElse(model)).model();
            Staging staging = Staging.of(scaled, session.options().method(), false, session);
            Problem original = staging.lowering().problem;
            explanation.line("Model " + model.name() + ": " + variables(original) + ", "
                    + count(original.rows.size(), "plain row") + ", "
                    + count(model.scenarios().count(), "scenario"));
            explanation.structure(original);
            explanation.lotSizing(original, session);
            explanation.stages(staging, session);
            if (firstRound.isPresent()) {
                explanation.line(
                        "\nThis is the first round of weight generation; later rounds add a CVaR for each new worst case.");
            }
            return explanation.text;
        } catch (SearchStopped stopped) {
            return explanation.soFar();
        }
    }

    private void structure(Problem problem) {
        line("\nStructure");
        problem.chances.stream()
                .limit(LISTED_CHANCES)
                .forEach(chance -> line("  " + chance.name + ": " + count(chance.rows.size(), "row")
                        + "; "
                        + (chance.hasRandomCoefficients()
                                ? "random coefficients, " + signs(chance)
                                : "random right sides only")
                        + (problem.isBinary(chance) ? "; binary decisions" : "")
                        + (chance.equallyLikely ? "" : "; unequal probabilities")
                        + "; up to " + chance.mostDropped() + " of " + chance.scenarios()
                        + " scenarios may be dropped"));
        if (problem.chances.size() > LISTED_CHANCES) {
            line("  and " + (problem.chances.size() - LISTED_CHANCES) + " more");
        } else if (problem.chances.isEmpty()) {
            line("  no random rows in the first stage");
        }
    }

    private void lotSizing(Problem problem, Session session) {
        for (Chance chance : problem.chances.subList(0, Math.min(LISTED_CHANCES, problem.chances.size()))) {
            LotSizes.of(new ChanceContext(problem, chance, new double[0][], false, session))
                    .ifPresent(lots -> line(
                            "  " + chance.name + ": lot-sizing with set-ups over " + count(lots.horizon(), "period")));
        }
    }

    private static String signs(Chance chance) {
        boolean positive = false;
        boolean negative = false;
        for (ScenarioRow row : chance.rows) {
            for (Coefficient coefficient : row.coefficients) {
                double[] values = coefficient.spread(chance.scenarios());
                positive |= Vectors.max(values) > 0;
                negative |= Vectors.min(values) < 0;
            }
        }
        return positive && negative ? "mixed signs" : positive ? "covering" : "packing";
    }

    private void stages(Staging staging, Session session) {
        Flat flat = staging.lowering().flat;
        long compact = flat.epigraphs().stream()
                .filter(column -> CompactPieces.of(flat.source(), column).isPresent())
                .count();
        if (!flat.epigraphs().isEmpty()) {
            line("  simple recourse, CVaRs and other convex means: " + compact + " with a compact form, "
                    + (flat.epigraphs().size() - compact) + " by cutting planes; no variable for any scenario");
        }
        SecondStage stage = staging.stage();
        if (stage == null) {
            plan(staging.lowering().problem, staging.method(), session);
            return;
        }
        line("  second stage: " + stage.describe());
        line("\nSecond stage: " + (staging.decomposed() ? "branch-and-cut decomposition" : "deterministic equivalent")
                + ", since " + staging.reason());
        if (staging.decomposed()) {
            line("Cuts: feasibility cuts with mixing, optimality cuts");
            line("Size: a master of " + count(staging.lowering().problem.size(), "first-stage variable")
                    + " in place of " + count((long) stage.columns.size() * stage.scenarios(), "recourse variable"));
        } else {
            plan(new ExtensiveForm(stage).problem(), staging.method(), session);
        }
    }

    private void plan(Problem original, Method method, Session session) {
        Problem problem = method == Method.BIG_M ? original : Presolve.apply(original);
        Route route = Route.choose(problem, original.rows.size(), method);
        Reformulation reformulation = Formulations.build(problem, route.formulation(), session, false);
        boolean inBox = route.kind() == Route.Kind.BOX;
        Set<String> formulations = new LinkedHashSet<>();
        Set<String> cuts = new TreeSet<>();
        Map<String, CutFamily> families = Families.load();
        for (Encoding encoding : reformulation.encodings()) {
            formulations.addAll(encoding.methods());
            ChanceView view = new ChanceContext(
                    problem, encoding.chance, encoding.violations, !inBox && !encoding.isScenarioFree(), session);
            cuts.addAll(
                    method == Method.BIG_M
                            ? Set.of()
                            : Families.separators(families, view, session.options())
                                    .keySet());
        }
        String inScip = formulations.isEmpty()
                ? "the rows and any planes in SCIP"
                : String.join(" + ", formulations) + " in SCIP";
        line("\nMethod: "
                + switch (route.kind()) {
                    case DIRECT -> inScip;
                    case TIGHTEN_FIRST -> "heuristics, tightening against their plan, then " + inScip;
                    case BOX_TRIAL -> "heuristics, a short box search, tightening, then " + inScip;
                    case BOX -> "box search (" + inScip + " if the variables cannot be bounded)";
                    case DUAL -> method.id();
                    case HEURISTIC -> "heuristics and a bound";
                });
        line("Reason: " + route.reason());
        line("Cuts: " + (cuts.isEmpty() ? "none" : String.join(", ", cuts)));
        line("\n" + String.format(Locale.ROOT, "%-16s%12s%12s%14s", "Size", "Variables", "Rows", "Coefficients"));
        textbookSize(original);
        if (inBox) {
            List<SparseRow> rows = new ArrayList<>(problem.rows);
            problem.chances.forEach(chance -> chance.rows.forEach(row -> rows.add(row.in(0, ""))));
            size("as solved", problem.size(), rows);
        } else {
            List<SparseRow> rows = new ArrayList<>(reformulation.program().rows);
            rows.addAll(reformulation.lazyRows());
            reformulation.indicators().forEach(indicator -> rows.add(indicator.row()));
            size("reformulated", reformulation.program().size(), rows);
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

    private void size(String label, long variables, List<SparseRow> rows) {
        size(label, variables, rows.size(), terms(rows));
    }

    private void size(String label, long variables, long rows, long terms) {
        line(String.format(Locale.ROOT, "%-16s%,12d%,12d%,14d", label, variables, rows, terms));
    }

    private static String variables(Problem problem) {
        long whole = IntStream.range(0, problem.size())
                .filter(i -> problem.integer[i])
                .count();
        return count(problem.size(), "variable") + " (" + whole + " whole-numbered)";
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    private synchronized void line(String line) {
        text = text + line + "\n";
    }
}
