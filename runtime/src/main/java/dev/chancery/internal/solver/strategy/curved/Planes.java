package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The planes below a problem's curves that have been found so far. */
final class Planes {
    /** Where planes are laid beside a tangent, as shares of its slope's size. They keep the next point from straying. */
    private static final double[] BESIDE = {-0.5, 0.5, -0.03, 0.03};

    private static final double TOLERANCE = 1e-10;

    final Arcs arcs;
    final List<SparseRow> rows = new ArrayList<>();
    private final Session session;

    /** By arc, the slopes that have a plane. */
    private final List<NavigableSet<Double>> known;

    Planes(Arcs arcs, Session session) {
        this.arcs = arcs;
        this.session = session;
        known = Stream.<NavigableSet<Double>>generate(TreeSet::new)
                .limit(arcs.all.size())
                .toList();
    }

    /** Keeps the planes at an optimum, after those beside it if they are asked for. */
    void layAt(ConvexOptimum optimum, boolean beside) {
        double[] typical = arcs.typical(optimum.slopes);
        for (double share : beside ? BESIDE : new double[0]) {
            for (int a = 0; a < typical.length; a++) {
                double step = share * Math.max(Math.max(Math.abs(optimum.slopes[a]), typical[a]), 1e-3);
                lay(a, optimum.slopes[a] + step, Math.abs(step) / 2);
            }
        }
        for (int a = 0; a < typical.length; a++) {
            lay(a, optimum.slopes[a], 1e-7 * typical[a]);
        }
    }

    /** Lays a few planes over each arc's range, or around 0 where that is open. */
    void spread(Problem box) {
        for (int a = 0; a < known.size(); a++) {
            double[] range = arcs.range(arcs.all.get(a), box);
            double low = Math.max(range[0], Math.min(range[1], 0) - 64);
            double high = Math.min(range[1], Math.max(range[0], 0) + 64);
            for (double share : new double[] {0.125, 0.875}) {
                lay(a, low + share * (high - low), (high - low) / 8);
            }
        }
    }

    /** Unless there is one within this distance. The plane of slope 0 is a bound already. */
    private void lay(int arc, double wanted, double distance) {
        double slope = arcs.limited(arcs.all.get(arc), wanted);
        if (Math.abs(slope) > 1e-7
                && known.get(arc)
                        .subSet(slope - distance, true, slope + distance, true)
                        .isEmpty()) {
            known.get(arc).add(slope);
            keep(List.of(arcs.all.get(arc).tangent(slope)));
        }
    }

    void keep(List<SparseRow> planes) {
        rows.addAll(planes);
        planes.forEach(plane -> session.countCuts(plane.name, 1));
    }

    /** Keeps and returns the planes that cut a point off by more than a linear program forgives. */
    List<SparseRow> separate(double[] point) {
        List<SparseRow> cuts = arcs.cuts(point, TOLERANCE).stream()
                .filter(cut -> cut.lower - cut.activity(point) > 2e-8 + 1e-12 * Math.abs(cut.lower))
                .toList();
        keep(cuts);
        return cuts;
    }
}
