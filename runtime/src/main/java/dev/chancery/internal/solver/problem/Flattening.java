package dev.chancery.internal.solver.problem;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Guard;
import dev.chancery.internal.model.ImpliedBounds;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.weights.Candidate;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.numeric.Bounds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each atom by a variable that is at least its value; the convexity check has made sure that this is exact.
 *
 * <ul>
 *   <li>A row with few random maxima becomes one row for each choice of their arguments, which needs no new variable.
 *   <li>Any other maximum gets a variable, with a copy for each scenario if it is random.
 *   <li>The mean of a convex function of first-stage decisions, which is simple recourse, gets one variable and is left
 *       to cutting planes, unless the textbook form is asked for.
 *   <li>Squares and spreads are left to {@link Bending}, and guards to {@link Implications}.
 * </ul>
 */
public final class Flattening {
    private static final int MOST_ROWS = 32;
    private static final int MOST_COMPACT_ROWS = 1_000_000;
    /** Up to here a CVaR's linear program is smaller than the planes that would replace it. */
    private static final int FEW_SCENARIOS = 100;

    private final Specification source;
    private final boolean textbook;
    private final WeightSearches searches;
    private final List<Column> columns;
    private final List<Requirement> constraints = new ArrayList<>();
    private final List<Requirement> chances = new ArrayList<>();
    private final List<Relation> meanRows = new ArrayList<>();
    private final List<Integer> epigraphs = new ArrayList<>();
    private final BitSet unused = new BitSet();
    private final Map<Integer, Boolean> firstStageOnly = new HashMap<>();

    private final Bending bending;
    private final Implications implications;
    private @Nullable ImpliedBounds bounds;

    private Flattening(Specification source, boolean textbook, WeightSearches searches) {
        this.searches = searches;
        this.source = source;
        this.textbook = textbook;
        columns = new ArrayList<>(source.columns());
        bending = new Bending(source, columns, constraints, meanRows, this::use);
        implications = new Implications(columns, this::bounds);
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).atom() != null) {
                unused.set(i);
                columns.set(i, columns.get(i).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            }
        }
    }

    public static Flat apply(Specification source, boolean textbook, WeightSearches searches) {
        // Planes below a mean and those below a square do not mix.
        return new Flattening(source, textbook || source.isCurved(), searches).run();
    }

    private ImpliedBounds bounds() {
        bounds = bounds == null ? new ImpliedBounds(source) : bounds;
        return bounds;
    }

    private Flat run() {
        List<Requirement> ownChances = source.chances().stream()
                .map(each ->
                        each.map(rows -> each.level() == 0 && each.recovery().isEmpty() ? List.of() : flatten(rows)))
                .toList();
        chances.addAll(0, ownChances);
        source.constraints().forEach(constraint -> constraints.add(constraint.map(this::flatten)));
        Linear objective = objective();
        Specification model = source.with(columns, objective, constraints, chances);
        return new Flat(source, model, meanRows, unused, epigraphs, bending.bends, implications.slacks);
    }

    /** Means go straight into the objective, where a decomposition can see each scenario's cost. */
    private Linear objective() {
        Linear whole = source.objective();
        LinearSum sum = new LinearSum().add(1, Linear.of(whole.constant()));
        for (int k = 0; k < whole.size(); k++) {
            if (atom(whole.column(k)) instanceof Atom.Mean mean
                    && !isLeftToCuts(whole.column(k))
                    && !bending.takes(mean)) {
                sum.add(whole.coefficient(k).number(), mean.body());
            } else if (atom(whole.column(k)) instanceof Atom.Cvar cvar
                    && cvar.level() < 1
                    && !isLeftToCuts(whole.column(k))) {
                sum.add(
                        whole.coefficient(k).number(),
                        tailMean(columns.get(whole.column(k)).name(), cvar));
            } else {
                sum.add(whole.column(k), whole.coefficient(k));
            }
        }
        return use(sum.total());
    }

    private @Nullable Atom atom(int column) {
        return column < source.columns().size() ? source.columns().get(column).atom() : null;
    }

    private List<Relation> flatten(List<Relation> rows) {
        List<Relation> flat = new ArrayList<>();
        for (Relation row : rows.stream()
                .flatMap(each -> each.guards().isEmpty() ? Stream.of(each) : each.sides().stream())
                .toList()) {
            for (Linear body : choices(row.body(), 1) <= MOST_ROWS ? expand(row.body()) : List.of(row.body())) {
                Linear plain = row.guards().isEmpty() ? body : implications.eased(row.with(body));
                flat.add(new Relation(use(plain), row.equality(), row.unit()));
            }
        }
        return flat;
    }

    private boolean isRandomMax(int column) {
        return atom(column) instanceof Atom.Max && columns.get(column).varies();
    }

    /** The number of rows that {@link #expand} would give; once past the limit, any number past it. */
    private long choices(Linear linear, long before) {
        long product = before;
        for (int k = 0; k < linear.size() && product <= MOST_ROWS; k++) {
            if (isRandomMax(linear.column(k))) {
                long sum = 0;
                for (Linear argument :
                        Objects.requireNonNull(atom(linear.column(k))).arguments()) {
                    sum += sum > MOST_ROWS ? 0 : choices(argument, product);
                }
                product = sum;
            }
        }
        return product;
    }

    private List<Linear> expand(Linear body) {
        for (int k = 0; k < body.size(); k++) {
            if (isRandomMax(body.column(k))) {
                List<Linear> rows = new ArrayList<>();
                for (Linear argument :
                        Objects.requireNonNull(atom(body.column(k))).arguments()) {
                    rows.addAll(expand(body.without(k).plus(1, argument.times(body.coefficient(k)))));
                }
                return rows;
            }
        }
        return List.of(body);
    }

    /** Makes sure that each atom in the expression is tied to its definition. */
    private Linear use(Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            int column = linear.column(k);
            if (unused.get(column)) {
                unused.clear(column);
                define(column, Objects.requireNonNull(atom(column)));
            }
        }
        return linear;
    }

    private void define(int column, Atom atom) {
        Linear self = Linear.ofColumn(column);
        if (bending.takes(atom)) {
            // The upper bound gives an M to a row in which the atom stands.
            double most = bounds().upper(column) * (1 + 1e-6) + 1e-6;
            columns.set(
                    column, columns.get(column).between(0, most < Problem.USABLE_M ? most : Double.POSITIVE_INFINITY));
            bending.define(column, atom);
        } else if (atom instanceof Atom.Failure failure) {
            defineFailure(column, failure);
        } else if (isLeftToCuts(column)) {
            epigraphs.add(column);
        } else if (atom instanceof Atom.Mean mean) {
            meanRows.add(new Relation(self.plus(-1, use(mean.body())), mean.affine()));
        } else if (atom instanceof Atom.Cvar cvar && cvar.level() < 1) {
            meanRows.add(new Relation(self.plus(-1, tailMean(columns.get(column).name(), cvar)), false));
        } else if (atom instanceof Atom.WorstCvar worst) {
            defineCompactly(column, worst);
        } else if (atom instanceof Atom.ValueAtRisk quantile) {
            List<Relation> rows = above(self, atom.arguments());
            chances.add(new Requirement(columns.get(column).name(), quantile.level(), rows, List.of()));
            columns.set(column, columns.get(column).between(extreme(quantile, -1), extreme(quantile, 1)));
        } else {
            List<Relation> rows = above(self, atom.arguments());
            constraints.add(Requirement.always(columns.get(column).name(), rows));
        }
    }

    /** A binary in each scenario, which is 1 if the rows are let off. */
    private void defineFailure(int column, Atom.Failure failure) {
        Guard kept = new Guard(columns.size(), false);
        columns.add(new Column(Name.of(failure.chance() + ".fails"), 0, 1, true, true, null));
        List<Relation> rows = failure.rowsIn(source).stream()
                .map(row -> row.guardedBy(
                        Stream.concat(row.guards().stream(), Stream.of(kept)).toList()))
                .toList();
        constraints.add(Requirement.always(failure.chance(), flatten(rows)));
        meanRows.add(new Relation(Linear.ofColumn(column).plus(-1, kept.off()), false));
    }

    /** Liu's compact form (2016, (5.10)): one CVaR for each of the weights that can be worst. */
    private void defineCompactly(int column, Atom.WorstCvar worst) {
        List<Candidate> candidates = searches.of(worst, source.scenarios())
                .complete(MOST_COMPACT_ROWS / source.scenarios().count())
                .orElseThrow(() -> new ModelException("The weights " + worst.polytope().name
                        + " have too many corners to write out a CVaR for each. Use fewer scenarios or criteria; to solve"
                        + " the model, it is enough to give every variable bounds."));
        for (int v = 0; v < candidates.size(); v++) {
            Name name = Name.of(worst.word(), column, v + 1);
            Linear limit = Linear.ofColumn(column).plus(1, Linear.of(Coefficient.of(candidates.get(v).benchmark)));
            Atom.Cvar cvar = worst.under(candidates.get(v).weights);
            if (cvar.level() < 1) {
                meanRows.add(new Relation(limit.plus(-1, tailMean(name, cvar)), false));
            } else {
                constraints.add(Requirement.always(name, above(limit, cvar.arguments())));
            }
        }
    }

    /** The variable joins only after the arguments are flattened, or it would be expanded as a maximum itself. */
    private List<Relation> above(Linear variable, List<Linear> arguments) {
        List<Relation> negated = flatten(arguments.stream()
                .map(argument -> new Relation(argument.times(Coefficient.of(-1)), false))
                .toList());
        return negated.stream()
                .map(row -> new Relation(row.body().plus(1, variable), false))
                .toList();
    }

    /** Rockafellar and Uryasev's form t + u / (1 - level), with u >= 0 and u >= loss - t, whose least mean is the CVaR. */
    private Linear tailMean(Name name, Atom.Cvar cvar) {
        Linear threshold = Linear.ofColumn(columns.size());
        columns.add(Column.free(new Name("threshold", name.index()), false, null));
        Linear excess = Linear.ofColumn(columns.size());
        columns.add(new Column(new Name("excess", name.index()), 0, Double.POSITIVE_INFINITY, false, true, null));
        List<Relation> rows = above(threshold.plus(1, excess), cvar.arguments());
        constraints.add(Requirement.always(name, rows));
        return threshold.plus(1 / (1 - cvar.level()), excess);
    }

    /** The least (sign -1) or greatest (sign 1) that a value at risk can be within the decisions' bounds. */
    private double extreme(Atom.ValueAtRisk quantile, int sign) {
        Linear loss = quantile.loss();
        Coefficient reach = loss.constant();
        for (int k = 0; k < loss.size(); k++) {
            Column column = columns.get(loss.column(k));
            reach = reach.plus(
                    sign,
                    loss.coefficient(k).map(factor -> Bounds.greatest(sign * factor, column.lower(), column.upper())));
        }
        double value = Tail.valueAtRisk(
                quantile.level(), reach.spread(source.scenarios().count()), Tail.probabilities(source.scenarios()));
        return Math.abs(value) < Problem.LARGEST_BOUND ? value : sign * Double.POSITIVE_INFINITY;
    }

    private boolean isLeftToCuts(int column) {
        boolean few = atom(column) instanceof Atom.Cvar && source.scenarios().count() <= FEW_SCENARIOS;
        return !textbook && !few && !(atom(column) instanceof Atom.Max) && isFirstStageOnly(column);
    }

    /** Whether a column is a convex function of first-stage decisions alone. */
    private boolean isFirstStageOnly(int column) {
        Atom atom = atom(column);
        if (atom == null) {
            return !columns.get(column).varies();
        }
        Boolean known = firstStageOnly.get(column);
        if (known == null) {
            known = !(atom instanceof Atom.ValueAtRisk)
                    && atom.arguments().stream()
                            .allMatch(argument -> IntStream.range(0, argument.size())
                                    .map(argument::column)
                                    .allMatch(this::isFirstStageOnly));
            firstStageOnly.put(column, known);
        }
        return known;
    }
}
