package dev.chancery.internal.solver.formulation;

import dev.chancery.Method;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Violations;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Chooses and builds the formulation of each chance constraint. */
public final class Formulations {
    /** The most coefficients, counted by scenario, that the binary handler spreads into arrays. */
    private static final double HANDLER_TERMS = 5e7;

    private Formulations() {}

    /** Except for the baseline, the problem must have been presolved: the chain relies on its floors. */
    public static Reformulation build(Problem problem, Method method, Session session, boolean indicatorsOnly) {
        Parts draft = new Parts(ProblemBuilder.plainPartOf(problem), new ArrayList<>(), new ArrayList<>());
        List<Encoding> encodings = new ArrayList<>();
        for (Chance chance : problem.chances) {
            if (method == Method.BIG_M) {
                encodings.add(TextbookBigM.add(draft, problem, chance, indicatorsOnly));
            } else if (suitsHandler(problem, chance, method)) {
                encodings.add(scenarioFree(draft, problem, chance, session));
            } else {
                encodings.add(
                        TightenedBigM.add(draft, problem, chance, session, indicatorsOnly, method == Method.EXTENDED));
            }
        }
        return new Reformulation(draft.program().build(), draft.lazyRows(), draft.indicators(), encodings);
    }

    /** What {@link #build} would use where each M is finite, without building it. */
    public static String names(Problem problem, Method method) {
        Set<String> names = new LinkedHashSet<>();
        for (Chance chance : problem.chances) {
            String fixed = method == Method.EXTENDED ? "extended" : "chain";
            chance.rows.forEach(row -> names.add(
                    method == Method.BIG_M
                            ? "big-m"
                            : suitsHandler(problem, chance, method)
                                    ? "scenario-free"
                                    : row.hasRandomCoefficients() ? "tightened big-m" : fixed));
        }
        return names.isEmpty() ? "the plain rows" : String.join(" + ", names);
    }

    private static boolean suitsHandler(Problem problem, Chance chance, Method method) {
        boolean wanted = method == Method.SCENARIO_FREE || (method == Method.AUTO && chance.hasRandomCoefficients());
        double terms = chance.rows.stream().mapToDouble(ScenarioRow::terms).sum() * chance.scenarios();
        return wanted && terms <= HANDLER_TERMS && problem.isBinary(chance);
    }

    private static Encoding scenarioFree(Parts draft, Problem problem, Chance chance, Session session) {
        Violations violations = Violations.tightened(chance, problem, session);
        violations.premises().forEach(draft.program()::row);
        Encoding encoding = new Encoding(chance, violations.greatest(), true);
        encoding.methods.add("scenario-free");
        return encoding;
    }
}
