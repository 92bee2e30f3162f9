package dev.chancery.internal.model;

import dev.chancery.internal.numeric.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The extreme rays of a cone {y >= 0 : rows * y >= 0}, kept up to date as rows are added (the double description method).
 * Rays are whole numbers of any size, so no round-off can lose one; floating point only settles the signs that are clear.
 */
public final class Cone {
    /** Rows are rounded to this many units for each 1, which keeps short decimals exact. */
    public static final double UNITS = 1e15;

    private final int dimension;
    private final Set<Ray> rays = new LinkedHashSet<>();
    private final List<List<Ray>> raysByFacet = new ArrayList<>();

    /** The orthant. */
    public Cone(int dimension) {
        this.dimension = dimension;
        for (int j = 0; j < dimension; j++) {
            raysByFacet.add(new ArrayList<>());
        }
        for (int j = 0; j < dimension; j++) {
            int axis = j;
            BigInteger[] exact = new BigInteger[dimension];
            Arrays.setAll(exact, i -> i == axis ? BigInteger.ONE : BigInteger.ZERO);
            add(new Ray(
                    exact, IntStream.range(0, dimension).filter(i -> i != axis).toArray()));
        }
    }

    public Collection<Ray> rays() {
        return rays;
    }

    /** Adds a row. */
    public void cut(long[] row) {
        rays.stream().filter(ray -> ray.side(row) < 0).findFirst().ifPresent(ray -> cut(row, ray));
    }

    /**
     * Adds a row that cuts off a known ray, and returns the rays that it makes. The rays cut off are connected by edges, and
     * each ray on the new facet has an edge to one of them; so a walk from the known one finds them all.
     */
    public List<Ray> cut(long[] row, Ray start) {
        int facet = raysByFacet.size();
        List<Ray> outside = new ArrayList<>();
        List<Ray> on = new ArrayList<>();
        List<Ray> made = new ArrayList<>();
        if (start.side(row) >= 0) {
            throw new IllegalArgumentException("The row does not cut the ray off.");
        }
        Consumer<Ray> place = ray -> {
            if (ray.placedFor != facet) {
                ray.placedFor = facet;
                ray.side = ray.side(row);
                if (ray.side <= 0) {
                    (ray.side < 0 ? outside : on).add(ray);
                }
            }
        };
        place.accept(start);
        for (int k = 0; k < outside.size(); k++) {
            List<Ray> near = dimension <= 2 ? new ArrayList<>(rays) : neighbours(outside.get(k));
            near.remove(outside.get(k));
            near.forEach(place);
            crossEdges(outside.get(k), near, row, made);
        }
        outside.forEach(ray -> ray.removed = true);
        outside.forEach(rays::remove);
        outside.stream()
                .flatMapToInt(ray -> Arrays.stream(ray.facets))
                .distinct()
                .forEach(touched -> raysByFacet.get(touched).removeIf(ray -> ray.removed));

        raysByFacet.add(on);
        on.forEach(ray -> ray.facets = with(ray.facets, facet));
        made.forEach(this::add);
        return made;
    }

    /** Two rays span an edge if they share dimension - 2 facets or more, and no third ray lies on all of those. */
    private void crossEdges(Ray ray, List<Ray> near, long[] row, List<Ray> made) {
        BigInteger depth = ray.times(row).negate();
        for (Ray other : near) {
            if (other.side > 0) {
                int[] shared = Arrays.stream(ray.facets).filter(other::liesOn).toArray();
                if (near.stream().noneMatch(third -> third != other && third.missesAtMost(0, shared))) {
                    BigInteger height = other.times(row);
                    BigInteger[] exact = new BigInteger[dimension];
                    Arrays.setAll(exact, j -> ray.exact[j].multiply(height).add(other.exact[j].multiply(depth)));
                    made.add(new Ray(exact, with(shared, raysByFacet.size())));
                }
            }
        }
    }

    /** The rays that share dimension - 2 facets with this one. They miss so few that only the smallest facets need a look. */
    private List<Ray> neighbours(Ray ray) {
        int spare = ray.facets.length - (dimension - 2);
        Set<Ray> near = new LinkedHashSet<>();
        Arrays.stream(ray.facets)
                .mapToObj(raysByFacet::get)
                .sorted(Comparator.comparingInt(List::size))
                .limit(spare + 1L)
                .forEach(onFacet -> {
                    for (Ray other : onFacet) {
                        if (other.missesAtMost(spare, ray.facets)) {
                            near.add(other);
                        }
                    }
                });
        return new ArrayList<>(near);
    }

    private void add(Ray ray) {
        rays.add(ray);
        for (int facet : ray.facets) {
            raysByFacet.get(facet).add(ray);
        }
    }

    private static int[] with(int[] facets, int facet) {
        int[] more = Arrays.copyOf(facets, facets.length + 1);
        more[facets.length] = facet;
        return more;
    }

    /** An extreme ray, with the facets that it lies on in ascending order. */
    public static final class Ray {
        private final BigInteger[] exact;
        private final double[] rounded;
        private int[] facets;
        private int side;
        private int placedFor;

        private boolean removed;

        private Ray(BigInteger[] multiple, int[] facets) {
            BigInteger divisor = Arrays.stream(multiple).reduce(BigInteger.ZERO, BigInteger::gcd);
            exact = Arrays.stream(multiple).map(entry -> entry.divide(divisor)).toArray(BigInteger[]::new);
            int excess =
                    Arrays.stream(exact).mapToInt(BigInteger::bitLength).max().orElseThrow() - 100;
            rounded = Arrays.stream(exact)
                    .mapToDouble(entry -> entry.shiftRight(excess).doubleValue())
                    .toArray();
            this.facets = facets;
        }

        /** The ray scaled so that its first {@code count} entries sum to 1. */
        public double[] point(int count) {
            double total = Vectors.sum(Arrays.copyOf(rounded, count));
            return Arrays.stream(rounded).map(entry -> entry / total).toArray();
        }

        public boolean isAlongLastAxis() {
            return Arrays.stream(exact, 0, exact.length - 1).allMatch(entry -> entry.signum() == 0);
        }

        public boolean isRemoved() {
            return removed;
        }

        private int side(long[] row) {
            double sum = 0;
            double size = 0;
            for (int j = 0; j < row.length; j++) {
                double factor = (double) row[j];
                sum += factor * rounded[j];
                size += Math.abs(factor) * (1e-12 * rounded[j] + 1);
            }
            return Math.abs(sum) > size ? (int) Math.signum(sum) : times(row).signum();
        }

        private BigInteger times(long[] row) {
            BigInteger sum = BigInteger.ZERO;
            for (int j = 0; j < row.length; j++) {
                sum = sum.add(exact[j].multiply(BigInteger.valueOf(row[j])));
            }
            return sum;
        }

        private boolean liesOn(int facet) {
            return Arrays.binarySearch(facets, facet) >= 0;
        }

        private boolean missesAtMost(int allowed, int[] others) {
            int missed = 0;
            for (int k = others.length - 1; k >= 0; k--) {
                if (!liesOn(others[k]) && ++missed > allowed) {
                    return false;
                }
            }
            return true;
        }
    }
}
