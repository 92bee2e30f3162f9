package dev.chancery.internal.solver.cuts.mixing;

import java.util.ArrayList;
import java.util.List;

/**
 * The convex hull of the efficient points of two rows (Küçükyavuz 2012, definition 1): the least pairs (y1, y2) that hold
 * with enough probability. A point outside it is cut off by an edge, whose normal gives the proportions that
 * proposition 7 asks for.
 */
final class BlendFrontier {
    /** Lets the running sum of probabilities err only towards more points. */
    private static final double ROUND_OFF = 1e-12;
    /** An edge that gives one row less weight than this says little more than the other row's floor. */
    private static final double LEAST_SHARE = 1e-6;

    /** The valid inequality {@code share y1 + (1 - share) y2 >= floor}. */
    record Edge(double share, double floor) {
        double blend(double first, double second) {
            return share * first + (1 - share) * second;
        }
    }

    private record Point(double first, double second) {}

    private BlendFrontier() {}

    static List<Edge> edges(FixedRow first, FixedRow second, double[] probabilities, double risk) {
        List<Point> hull = new ArrayList<>();
        for (Point point : efficientPoints(first, second, probabilities, risk + ROUND_OFF)) {
            while (hull.size() > 1 && !isCorner(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                hull.remove(hull.size() - 1);
            }
            hull.add(point);
        }
        List<Edge> edges = new ArrayList<>();
        for (int k = 1; k < hull.size(); k++) {
            double rise = hull.get(k).second() - hull.get(k - 1).second();
            double share = rise / (rise + hull.get(k - 1).first() - hull.get(k).first());
            if (share > LEAST_SHARE && share < 1 - LEAST_SHARE) {
                double floor = Double.POSITIVE_INFINITY;
                for (Point point : hull) {
                    floor = Math.min(floor, share * point.first() + (1 - share) * point.second());
                }
                edges.add(new Edge(share, floor));
            }
        }
        return edges;
    }

    /** Drops ever more of the first row's highest scenarios, and as many of the second's as the risk still allows. */
    private static List<Point> efficientPoints(FixedRow first, FixedRow second, double[] probabilities, double risk) {
        int[] droppers = new int[probabilities.length];
        double mass = 0;
        for (int s : second.above) {
            droppers[s]++;
            mass += probabilities[s];
        }
        List<Point> points = new ArrayList<>();
        int depth = second.above.length;
        for (int i = 0; i <= first.above.length; i++) {
            if (i > 0 && droppers[first.above[i - 1]]++ == 0) {
                mass += probabilities[first.above[i - 1]];
            }
            while (mass > risk && depth > 0) {
                int s = second.above[--depth];
                mass -= --droppers[s] == 0 ? probabilities[s] : 0;
            }
            if (i == 0 || first.level(i) < first.level(i - 1)) {
                points.add(new Point(first.level(i), second.level(depth)));
            }
        }
        return points;
    }

    /** Whether the middle point lies strictly below the line through its neighbours, as y1 falls. */
    private static boolean isCorner(Point before, Point middle, Point after) {
        return (middle.second() - before.second()) * (before.first() - after.first())
                < (after.second() - before.second()) * (before.first() - middle.first());
    }
}
