package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A function of earlier columns. Unless it is affine it stands only where smaller is better, and it never falls when an
 * atom among its arguments rises; so it may be replaced by a variable that is at least its value.
 */
public sealed interface Atom {
    List<Linear> arguments();

    /** The word for it in the language. */
    String word();

    /** The same function of changed arguments. */
    Atom map(UnaryOperator<Linear> change);

    /** The power of a factor on all its arguments by which it grows. */
    default int degree() {
        return 1;
    }

    /** Whether no finite number of planes can state it. */
    default boolean isCurved() {
        return this instanceof Squares || this instanceof Deviation;
    }

    /** The sum of the squares of its parts, or the root of that. A part is affine, or convex and never negative. */
    record Squares(List<Linear> arguments, boolean root) implements Atom {
        @Override
        public String word() {
            return root ? "spread" : "square";
        }

        @Override
        public int degree() {
            return root ? 1 : 2;
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new Squares(arguments.stream().map(change).toList(), root);
        }
    }

    /** The variance of an affine expression over the scenarios, or the root of that. */
    record Deviation(Linear body, boolean root) implements Atom {
        @Override
        public List<Linear> arguments() {
            return List.of(body);
        }

        @Override
        public String word() {
            return root ? "stdev" : "variance";
        }

        @Override
        public int degree() {
            return root ? 1 : 2;
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new Deviation(change.apply(body), root);
        }
    }

    /** The probability with which the rows of a chance constraint fail; 0 in a model that lacks it. */
    record Failure(Name chance) implements Atom {
        @Override
        public List<Linear> arguments() {
            return List.of();
        }

        @Override
        public String word() {
            return "prob";
        }

        @Override
        public int degree() {
            return 0;
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return this;
        }

        public List<Relation> rowsIn(Specification model) {
            return model.chances().stream()
                    .filter(each -> each.name().equals(chance))
                    .flatMap(each -> each.rows().stream())
                    .toList();
        }
    }

    /** The greatest of its arguments. */
    record Max(String word, List<Linear> arguments) implements Atom {
        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new Max(word, arguments.stream().map(change).toList());
        }
    }

    /** The mean of the worst 1 - level of the probability. */
    record Cvar(double level, Linear loss) implements Atom {
        @Override
        public List<Linear> arguments() {
            return List.of(loss);
        }

        @Override
        public String word() {
            return "cvar";
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new Cvar(level, change.apply(loss));
        }
    }

    /**
     * The greatest cvar(level, c * losses) over the weights c of a polytope; less cvar(benchmarkLevel, c * benchmark) inside
     * the maximum, unless the benchmark, which is data, is empty.
     */
    record WorstCvar(
            Polytope polytope, double level, List<Linear> losses, double benchmarkLevel, List<Linear> benchmark)
            implements Atom {
        @Override
        public List<Linear> arguments() {
            return Stream.concat(losses.stream(), benchmark.stream()).toList();
        }

        @Override
        public String word() {
            return "cvar";
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new WorstCvar(
                    polytope,
                    level,
                    losses.stream().map(change).toList(),
                    benchmarkLevel,
                    benchmark.stream().map(change).toList());
        }

        /** The relaxation that knows only these weights. */
        public WorstCvar sampledAt(List<double[]> points) {
            return new WorstCvar(polytope.sampledAt(points), level, losses, benchmarkLevel, benchmark);
        }

        /** The CVaR of the losses under fixed weights. */
        public Cvar under(double[] weights) {
            LinearSum sum = new LinearSum();
            for (int j = 0; j < weights.length; j++) {
                if (weights[j] > 0) {
                    sum.add(weights[j], losses.get(j));
                }
            }
            return new Cvar(level, sum.total());
        }
    }

    /** The least t that the loss stays within with this probability. It is not convex, so no plane lies below it. */
    record ValueAtRisk(double level, Linear loss) implements Atom {
        @Override
        public List<Linear> arguments() {
            return List.of(loss);
        }

        @Override
        public String word() {
            return "value_at_risk";
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new ValueAtRisk(level, change.apply(loss));
        }
    }

    /** The mean over the scenarios: of recourse decisions alone, which is affine, or of one convex atom. */
    record Mean(String word, Linear body, boolean affine) implements Atom {
        @Override
        public List<Linear> arguments() {
            return List.of(body);
        }

        @Override
        public Atom map(UnaryOperator<Linear> change) {
            return new Mean(word, change.apply(body), affine);
        }
    }
}
