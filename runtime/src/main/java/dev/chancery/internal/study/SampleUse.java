package dev.chancery.internal.study;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the parts of a model depend on its sample as a whole. A statistic of data alone has become a number when the model is
 * built, so it is found by building the model with the scenarios weighed in two ways, and in the mean of both.
 */
final class SampleUse {
    /** How an expression's value at a fixed plan stands to its value under the distributions. */
    enum Kind {
        /** It is the same: each scenario's value owes nothing to the other scenarios. */
        FIXED,
        /** It is on average no worse: an expectation, or a CVaR or variance, which a sample underrates. */
        MEAN,
        /** It never falls when a value at risk within it rises, and depends on the sample in no other way. */
        QUANTILE,
        /** Nothing is known. */
        OTHER;

        Kind and(Kind other) {
            return this == FIXED ? other : other == FIXED || other == this ? this : OTHER;
        }
    }

    private final Specification left;
    private final Specification right;
    private final Specification mixed;
    private final boolean keepsItsShape;
    private final List<Kind> columns = new ArrayList<>();

    /** Takes a subject with so many drawn scenarios, at least two. */
    SampleUse(Subject subject, int count) {
        int half = count / 2;
        double[] first = Vectors.of(count, s -> s < half ? 1.0 / half : 0);
        double[] second = Vectors.of(count, s -> s < half ? 0 : 1.0 / (count - half));
        left = subject.reweighted(first);
        right = subject.reweighted(second);
        mixed = subject.reweighted(Vectors.of(count, s -> first[s] + second[s]));
        List<Object> shape = shape(mixed);
        keepsItsShape = shape(left).equals(shape) && shape(right).equals(shape);
        if (keepsItsShape) {
            IntStream.range(0, mixed.columns().size()).forEach(column -> columns.add(ofColumn(column)));
        }
    }

    /** Whether it has the same columns and rows under any weights. Nothing else may be asked otherwise. */
    boolean keepsItsShape() {
        return keepsItsShape;
    }

    private static List<Object> shape(Specification model) {
        return Stream.<Object>concat(
                        model.columns().stream()
                                .map(column -> List.of(
                                        column.name(),
                                        column.lower(),
                                        column.upper(),
                                        arguments(column).size())),
                        model.requirements()
                                .map(each -> List.of(
                                        each.name(), each.level(), each.bodies().count())))
                .toList();
    }

    private static List<Linear> arguments(Column column) {
        return column.atom() == null ? List.of() : column.atom().arguments();
    }

    Kind objective() {
        return of(model -> List.of(model.objective()));
    }

    /** The first constraint or chance constraint whose rows depend on the sample as a whole. */
    Optional<Requirement> dependentRequirement() {
        List<Requirement> ones = left.requirements().toList();
        List<Requirement> others = right.requirements().toList();
        List<Requirement> both = mixed.requirements().toList();
        return IntStream.range(0, both.size())
                .filter(r -> of(
                                ones.get(r).bodies().toList(),
                                others.get(r).bodies().toList(),
                                both.get(r).bodies().toList())
                        != Kind.FIXED)
                .mapToObj(both::get)
                .findFirst();
    }

    private Kind ofColumn(int column) {
        Atom atom = mixed.columns().get(column).atom();
        Kind within = of(model -> arguments(model.columns().get(column)));
        if (atom == null || atom instanceof Atom.Max || atom instanceof Atom.Squares) {
            // By Jensen's inequality a sample overrates a convex function of a mean.
            return within == Kind.MEAN ? Kind.OTHER : within;
        }
        if (within != Kind.FIXED || atom instanceof Atom.WorstCvar) {
            return Kind.OTHER;
        }
        return atom instanceof Atom.ValueAtRisk ? Kind.QUANTILE : Kind.MEAN;
    }

    private Kind of(Function<Specification, List<Linear>> part) {
        return of(part.apply(left), part.apply(right), part.apply(mixed));
    }

    private Kind of(List<Linear> ones, List<Linear> others, List<Linear> both) {
        return IntStream.range(0, both.size())
                .mapToObj(k -> of(ones.get(k), others.get(k), both.get(k)))
                .reduce(Kind.FIXED, Kind::and);
    }

    private Kind of(Linear one, Linear other, Linear both) {
        Map<Integer, Coefficient[]> terms = new HashMap<>();
        List<Linear> all = List.of(one, other, both);
        for (int build = 0; build < all.size(); build++) {
            Linear linear = all.get(build);
            for (int k = 0; k < linear.size(); k++) {
                terms.computeIfAbsent(linear.column(k), absent ->
                                new Coefficient[] {Coefficient.ZERO, Coefficient.ZERO, Coefficient.ZERO})[build] =
                        linear.coefficient(k);
            }
        }
        Kind kind = of(one.constant(), other.constant(), both.constant());
        for (Map.Entry<Integer, Coefficient[]> term : terms.entrySet()) {
            Kind factor = of(term.getValue()[0], term.getValue()[1], term.getValue()[2]);
            Kind column = columns.get(term.getKey());
            // The product of two means is not a mean.
            kind = kind.and(factor == Kind.FIXED || column == Kind.FIXED ? factor.and(column) : Kind.OTHER);
        }
        return kind;
    }

    private Kind of(Coefficient one, Coefficient other, Coefficient both) {
        boolean random = one.isRandom() || other.isRandom() || both.isRandom();
        boolean same = IntStream.range(0, random ? mixed.scenarios().count() : 1)
                .allMatch(s ->
                        isClose(one.at(s), other.at(s), both.at(s), 1e-12) && isClose(one.at(s), both.at(s), 0, 1e-12));
        if (same) {
            return Kind.FIXED;
        }
        double middle = (one.number() + other.number()) / 2;
        return !random && isClose(middle, both.number(), one.number() - other.number(), 1e-11) ? Kind.MEAN : Kind.OTHER;
    }

    private static boolean isClose(double one, double other, double size, double share) {
        return one == other || Math.abs(one - other) <= share * (Math.abs(one) + Math.abs(other) + Math.abs(size));
    }
}
