package dev.chancery.internal.model.weights;

import dev.chancery.internal.model.Cone;
import dev.chancery.internal.model.Polytope;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * An outer approximation of {(c, t) : c in the polytope, t >= cvar(c * Z)} by tangents, held as its vertices. The convex
 * function cvar(c * X) - t is greatest at one of them, which bounds the cut problem from above. If that vertex lies on
 * the epigraph it is the answer; otherwise a tangent cuts it off. The vertices do not depend on X, so they serve every
 * later plan, and only the parts that some plan makes critical are ever refined.
 */
final class Epigraph {
    /** Beyond this many coordinates of vertices, memory and time favour a mixed-integer program. */
    private static final int MOST_COORDINATES = 400_000;

    private final CriteriaLoss benchmark;
    private final Pace pace;
    private final int dimension;
    private final double scale;
    private final double tolerance;
    /** Over (c, t / scale + 1), whose last entry is at least 0 on the epigraph. */
    private final Cone cone;

    private final List<Vertex> vertices = new ArrayList<>();
    private @Nullable CriteriaLoss previous;

    Epigraph(Polytope polytope, CriteriaLoss benchmark, Pace pace) {
        this.benchmark = benchmark;
        this.pace = pace;
        dimension = polytope.dimension();
        scale = benchmark.size() > 0 ? benchmark.size() : 1e-6;
        tolerance = Math.max(benchmark.tolerance(), 1e-12 * scale);
        cone = new Cone(dimension + 1);
        polytope.rows.forEach(row -> cone.cut(Arrays.copyOf(row, dimension + 1)));
        add(cone.rays());
    }

    /** The worst weights, or none if that takes too many vertices. */
    Optional<Candidate> worst(CriteriaLoss loss, Candidate known) {
        carryCeilings(loss);
        PriorityQueue<Vertex> open =
                new PriorityQueue<>(Comparator.comparingDouble(vertex -> vertex.floor - vertex.ceiling));
        open.addAll(vertices);
        Candidate worst = known;
        while (!open.isEmpty() && cone.rays().size() <= MOST_COORDINATES / dimension) {
            Vertex vertex = open.remove();
            if (vertex.ceiling - vertex.floor <= worst.value() + tolerance) {
                return Optional.of(worst);
            }
            if (vertex.ray.isRemoved()) {
                continue;
            }
            SearchStopped.check(pace);
            if (vertex.tight) {
                double[] slope = benchmark.slope(vertex.weights);
                worst = worst.orWorse(
                        new Candidate(vertex.weights, vertex.ceiling, Vectors.dot(slope, vertex.weights)));
                open.addAll(refine(vertex, slope));
            } else {
                vertex.ceiling = loss.cvar(vertex.weights);
                vertex.tight = true;
                open.add(vertex);
            }
        }
        return open.isEmpty() ? Optional.of(worst) : Optional.empty();
    }

    /** By subadditivity, cvar(c * X) rises by at most the sum of c[j] cvar(change of X[j]); so most vertices need no new look. */
    private void carryCeilings(CriteriaLoss loss) {
        vertices.removeIf(vertex -> vertex.ray.isRemoved());
        if (previous != null) {
            CriteriaLoss change = loss.minus(previous);
            double[] rise = Vectors.of(dimension, j -> change.cvar(CriteriaLoss.unit(dimension, j)));
            for (Vertex vertex : vertices) {
                vertex.ceiling += Vectors.dot(rise, vertex.weights);
                vertex.tight = false;
            }
        }
        previous = loss;
    }

    /** The weights at all vertices of the epigraph itself, or none if they are more than {@code most}. */
    Optional<List<double[]>> vertices(int most) {
        for (int v = 0; v < vertices.size(); v++) {
            SearchStopped.check(pace);
            Vertex vertex = vertices.get(v);
            if (cone.rays().size() > Math.min(MOST_COORDINATES / dimension, 4L * most)) {
                return Optional.empty();
            }
            if (!vertex.ray.isRemoved()) {
                refine(vertex, benchmark.slope(vertex.weights));
            }
        }
        return Optional.of(Polytope.distinct(vertices.stream()
                .filter(vertex -> !vertex.ray.isRemoved())
                .map(vertex -> vertex.weights)
                .toList()));
    }

    /** Cuts a vertex off if it lies below its tangent, and returns the new vertices. */
    private List<Vertex> refine(Vertex vertex, double[] slope) {
        if (Vectors.dot(slope, vertex.weights) <= vertex.floor + tolerance) {
            return List.of();
        }
        long[] row = new long[dimension + 1];
        Arrays.setAll(row, j -> Math.round(Cone.UNITS * (j == dimension ? 1 : -1 - slope[j] / scale)));
        return add(cone.cut(row, vertex.ray));
    }

    private List<Vertex> add(Collection<Cone.Ray> rays) {
        List<Vertex> added = new ArrayList<>();
        for (Cone.Ray ray : rays) {
            if (!ray.isAlongLastAxis()) {
                double[] point = ray.point(dimension);
                added.add(new Vertex(ray, Arrays.copyOf(point, dimension), scale * (point[dimension] - 1)));
            }
        }
        vertices.addAll(added);
        return added;
    }

    /** The floor is at most the benchmark's CVaR at the weights; the ceiling is at least the loss's, and equal if tight. */
    private static final class Vertex {
        final Cone.Ray ray;
        final double[] weights;
        final double floor;
        double ceiling = Double.POSITIVE_INFINITY;
        boolean tight;

        Vertex(Cone.Ray ray, double[] weights, double floor) {
            this.ray = ray;
            this.weights = weights;
            this.floor = floor;
        }
    }
}
