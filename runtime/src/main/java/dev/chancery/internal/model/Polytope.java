package dev.chancery.internal.model;

import dev.chancery.Name;
import dev.chancery.SolverException;
import dev.chancery.internal.concurrent.SolverFaults;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.ScipException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The weights c >= 0 that sum to 1 and meet some rows; or, as a relaxation, only a few chosen points of these. Immutable. */
public final class Polytope {
    /** Up to here, trying every vertex beats a mixed-integer program. */
    private static final int MOST_VERTICES = 2000;
    /** Units by which rows give way if round-off alone empties the polytope, as with three weights of at least 1/3. */
    private static final long SLACK = 100;

    public final Name name;
    public final List<Name> criteria;
    /** Each says row * c >= 0, as the weights' sum of 1 takes up the right side. */
    public final List<long[]> rows;

    private final @Nullable List<double[]> vertices;
    private final boolean sampled;

    private Polytope(
            Name name, List<Name> criteria, List<long[]> rows, @Nullable List<double[]> vertices, boolean sampled) {
        this.name = name;
        this.criteria = criteria;
        this.rows = rows;
        this.vertices = vertices;
        this.sampled = sampled;
    }

    /** Each row has its coefficients and then the side that it is at least. None if no weights meet them. */
    public static Optional<Polytope> of(Name name, List<Name> criteria, List<double[]> rows) {
        for (long slack : new long[] {0, SLACK}) {
            List<long[]> whole = rows.stream().map(row -> whole(row, slack)).toList();
            List<double[]> vertices = enumerate(criteria.size(), whole);
            if (vertices == null || !vertices.isEmpty()) {
                return Optional.of(new Polytope(name, criteria, whole, vertices, false));
            }
        }
        return Optional.empty();
    }

    /** A quick test, within the tolerance of linear programming. */
    public static boolean isEmpty(int dimension, List<double[]> rows) {
        try (Lp lp = program(dimension, rows.stream().map(row -> whole(row, 0)).toList())) {
            return lp.solve() == Lp.Status.INFEASIBLE;
        } catch (ScipException e) {
            throw SolverFaults.of(e);
        }
    }

    private static long[] whole(double[] row, long slack) {
        double scale = Math.pow(10, Math.ceil(Math.log10(Math.max(1e-300, Vectors.maxAbs(row)))));
        long side = (long) Math.rint(row[row.length - 1] / scale * Cone.UNITS) - slack;
        return Arrays.stream(row, 0, row.length - 1)
                .mapToLong(entry -> (long) Math.rint(entry / scale * Cone.UNITS) - side)
                .toArray();
    }

    private static @Nullable List<double[]> enumerate(int dimension, List<long[]> rows) {
        Cone cone = new Cone(dimension);
        for (long[] row : rows) {
            cone.cut(row);
            if (cone.rays().size() > MOST_VERTICES) {
                return null;
            }
        }
        return distinct(cone.rays().stream().map(ray -> ray.point(dimension)).toList());
    }

    /** The points without those that repeat another to twelve places. */
    public static List<double[]> distinct(List<double[]> points) {
        Set<List<Long>> seen = new HashSet<>();
        return points.stream()
                .filter(point -> seen.add(Arrays.stream(point)
                        .mapToObj(entry -> Math.round(1e12 * entry))
                        .toList()))
                .toList();
    }

    public static double[] real(long[] row) {
        return Arrays.stream(row).mapToDouble(entry -> entry / Cone.UNITS).toArray();
    }

    private static Lp program(int dimension, List<long[]> rows) {
        Lp lp = new Lp(() -> false); // It has one column for each criterion, and is solved at once.
        lp.addColumns(new double[dimension], new double[dimension], Vectors.filled(dimension, 1));
        lp.addRow(Vectors.range(dimension), Vectors.filled(dimension, 1), 1, 1);
        rows.forEach(row -> lp.addRow(Vectors.range(dimension), real(row), 0, Double.POSITIVE_INFINITY));
        return lp;
    }

    public int dimension() {
        return criteria.size();
    }

    /** The vertices, or the chosen points; none if they are too many. */
    public Optional<List<double[]>> vertices() {
        return Optional.ofNullable(vertices);
    }

    /** Whether only the chosen points count, and nothing between them. */
    public boolean isSampled() {
        return sampled;
    }

    public Polytope sampledAt(List<double[]> points) {
        return new Polytope(name, criteria, rows, distinct(points), true);
    }

    /** A vertex that lies farthest in a direction. */
    public double[] farthest(double[] direction) {
        if (vertices != null) {
            return Collections.max(vertices, Comparator.comparingDouble(vertex -> Vectors.dot(vertex, direction)));
        }
        try (Lp lp = program(dimension(), rows)) {
            lp.setCosts(Vectors.scaled(-1 / Math.max(1e-300, Vectors.maxAbs(direction)), direction));
            if (lp.solve() != Lp.Status.OPTIMAL) {
                throw new SolverException(
                        "The rows of the weights " + name + " are too badly scaled to solve. Rescale them.");
            }
            return lp.values();
        }
    }

    /** What direction * c never exceeds. */
    public double reach(double[] direction) {
        if (vertices != null) {
            return Vectors.dot(farthest(direction), direction);
        }
        try (Lp lp = program(dimension(), rows)) {
            lp.setCosts(Vectors.scaled(-1, direction));
            return Math.min(Vectors.max(direction), -lp.least());
        }
    }
}
