package dev.chancery.internal.solver.strategy.decomposition.scenario;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.scip.internal.Proof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a scenario in all its modes, and what their multipliers prove. A mode has a bit for each event, which is
 * set if that event is dropped. For multipliers m that are not negative on inequalities, every recourse y within its
 * bounds that meets the rows T x + W y >= h has
 *
 * <pre>q y + (m T) x >= m h + min_y (q - m W) y.</pre>
 *
 * This needs nothing else of m, so multipliers found in one scenario give a valid row in every other, and it holds in
 * every mode that has the rows with m other than 0.
 *
 * <p>A row that holds in the mean becomes a row of each scenario, with an allowance that the master shares out. The
 * allowances follow the first stage in x.
 */
public final class StageLines {
    /** The bit of a mode that leaves the allowances out. */
    public static final long UNSHARED = 1L << 62;

    public static final int MOST_EVENTS = 62;

    public final SecondStage stage;

    /** The length of x. */
    public final int width;

    /** Whether only right sides are random. */
    public final boolean fixedCoefficients;

    final List<Line> lines = new ArrayList<>();
    final double[] lower;
    final double[] upper;
    private final Problem first;

    /** The row {@code first * x + second * y >= need}, which is on in the modes with {@code (mode & bit) == value}. */
    record Line(Linear first, Linear second, Coefficient need, boolean equality, long bit, long value) {
        boolean isOn(long mode) {
            return (mode & bit) == value;
        }

        /** What {@code second * y} must reach. */
        double side(int scenario, double[] x) {
            return need.at(scenario) - activity(first, scenario, x);
        }
    }

    public StageLines(SecondStage stage) {
        this.stage = stage;
        first = stage.lowering.problem;
        width = first.size() + stage.means.size();
        fixedCoefficients = stage.hasOnlyRandomRightSides()
                && stage.means.stream().noneMatch(row -> row.second().isRandom());
        lower = stage.columns.stream()
                .mapToDouble(c -> c.integer() ? Math.ceil(c.lower() - Tolerance.ABSOLUTE) : c.lower())
                .toArray();
        upper = stage.columns.stream()
                .mapToDouble(c -> c.integer() ? Math.floor(c.upper() + Tolerance.ABSOLUTE) : c.upper())
                .toArray();
        stage.always.forEach(row -> add(row, 0, 0));
        for (int e = 0; e < stage.events.size(); e++) {
            long bit = 1L << e;
            stage.events.get(e).normal().forEach(row -> add(row, bit, 0));
            stage.events.get(e).recovery().forEach(row -> add(row, bit, bit));
        }
        for (int m = 0; m < stage.means.size(); m++) {
            SecondStage.StageRow mean = stage.means.get(m);
            lines.add(new Line(
                    Linear.ofColumn(first.size() + m), mean.second(), Coefficient.ZERO, mean.equality(), UNSHARED, 0));
        }
    }

    /** A row of whole numbers alone has its need rounded up, which brings the relaxed recourse nearer to the true one. */
    private void add(SecondStage.StageRow row, long bit, long value) {
        boolean whole = !row.equality()
                && isWhole(row.first(), i -> first.integer[i])
                && isWhole(row.second(), r -> stage.columns.get(r).integer());
        Coefficient need = row.first()
                .constant()
                .map(constant -> whole ? Math.ceil(-constant - 2 * Tolerance.of(2 * Math.abs(constant))) : -constant);
        lines.add(new Line(row.first().withoutConstant(), row.second(), need, row.equality(), bit, value));
    }

    private static boolean isWhole(Linear linear, IntPredicate integer) {
        return IntStream.range(0, linear.size())
                .allMatch(k -> integer.test(linear.column(k))
                        && linear.coefficient(k).number()
                                == Math.rint(linear.coefficient(k).number()));
    }

    static double activity(Linear linear, int scenario, double[] values) {
        double sum = 0;
        for (int k = 0; k < linear.size(); k++) {
            sum += linear.coefficient(k).at(scenario) * values[linear.column(k)];
        }
        return sum;
    }

    /** The allowance that a recourse needs in one of the rows that hold in the mean. */
    public double allowance(int mean, int scenario, double[] recourse) {
        return -activity(stage.means.get(mean).second(), scenario, recourse);
    }

    /** The least of a multiple of an expression of the recourse, within its bounds. */
    public double least(Linear second, double factor, int scenario) {
        return least(second, factor, scenario, lower, upper);
    }

    private static double least(Linear linear, double factor, int scenario, double[] low, double[] high) {
        double least = 0;
        for (int k = 0; k < linear.size(); k++) {
            int column = linear.column(k);
            least += Bounds.least(factor * linear.coefficient(k).at(scenario), low[column], high[column]);
        }
        return least;
    }

    /** 1 if more of a first-stage decision never harms a row, -1 if less never does, and otherwise 0. */
    public int[] helpfulSigns() {
        int[] signs = new int[width];
        BitSet mixed = new BitSet();
        for (Line line : lines) {
            for (int k = 0; k < line.first.size(); k++) {
                Coefficient factor = line.first.coefficient(k);
                int i = line.first.column(k);
                int sign = line.equality ? 0 : factor.allHaveSign(1) ? 1 : factor.allHaveSign(-1) ? -1 : 0;
                mixed.set(i, mixed.get(i) || sign == 0 || sign == -signs[i]);
                signs[i] = mixed.get(i) ? 0 : sign;
            }
        }
        return signs;
    }

    /** The first-stage decisions that occur in some row. */
    public BitSet linked() {
        BitSet linked = new BitSet();
        lines.forEach(line -> IntStream.range(0, line.first.size()).forEach(k -> linked.set(line.first.column(k))));
        return linked;
    }

    /** How much each scenario asks in all, as a guess at which are hard to serve. */
    public double[] demands() {
        double[] demands = new double[stage.scenarios()];
        lines.stream()
                .filter(line -> line.isOn(0) && line.need.isRandom())
                .forEach(line -> Vectors.addScaled(demands, 1, line.need.spread(demands.length)));
        return demands;
    }

    boolean holds(double[] recourse, long mode, int scenario, double[] x, double tolerance) {
        for (Line line : lines) {
            if (line.isOn(mode)) {
                double slack = activity(line.second, scenario, recourse) - line.side(scenario, x);
                if (slack < -tolerance || (line.equality && slack > tolerance)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The plane that multipliers, one for each line, prove in one scenario. */
    public Plane plane(double[] multipliers, boolean withCost, int scenario) {
        double[] slopes = new double[width];
        double[] reduced = Vectors.of(lower.length, r -> withCost ? stage.costs[r].at(scenario) : 0);
        double[] sizes = new double[reduced.length];
        double[] reliefs = new double[stage.events.size() > 1 ? stage.events.size() : 0];
        double side = 0;
        long keeps = 0;
        long drops = 0;
        for (int j : used(multipliers)) {
            Line line = lines.get(j);
            double multiplier = multipliers[j];
            side += multiplier * line.need.at(scenario);
            for (int k = 0; k < line.first.size(); k++) {
                slopes[line.first.column(k)] +=
                        multiplier * line.first.coefficient(k).at(scenario);
            }
            for (int k = 0; k < line.second.size(); k++) {
                double term = multiplier * line.second.coefficient(k).at(scenario);
                reduced[line.second.column(k)] -= term;
                sizes[line.second.column(k)] += Math.abs(term);
            }
            if (line.bit != 0 && line.bit != UNSHARED) {
                keeps |= line.bit ^ line.value;
                drops |= line.value;
                if (reliefs.length > 0) {
                    reliefs[Long.numberOfTrailingZeros(line.bit)] += Math.max(
                            0,
                            multiplier * line.need.at(scenario)
                                    - least(line.first, multiplier, scenario, first.lower, first.upper)
                                    - least(line.second, multiplier, scenario));
                }
            }
        }
        double largest = Vectors.maxAbs(sizes);
        for (int r = 0; r < reduced.length; r++) {
            side += Bounds.least(Proof.cleaned(reduced[r], 2 * sizes[r], largest), lower[r], upper[r]);
        }
        return new Plane(slopes, side, keeps, drops, reliefs);
    }

    /** With fixed coefficients: the side, in each scenario, of the plane that multipliers gave in one. */
    public double[] sides(double[] multipliers, Plane plane, int scenario) {
        double[] sides = Vectors.filled(stage.scenarios(), plane.side);
        for (int j : used(multipliers)) {
            double[] needs = lines.get(j).need.values();
            for (int s = 0; needs != null && s < sides.length; s++) {
                sides[s] += multipliers[j] * (needs[s] - needs[scenario]);
            }
        }
        return sides;
    }

    private int[] used(double[] multipliers) {
        double noise = 1e-15 * Vectors.maxAbs(multipliers);
        int[] used = new int[multipliers.length];
        int count = 0;
        for (int j = 0; j < used.length; j++) {
            used[count] = j;
            count += multipliers[j] > noise || (multipliers[j] < -noise && lines.get(j).equality) ? 1 : 0;
        }
        return Arrays.copyOf(used, count);
    }
}
