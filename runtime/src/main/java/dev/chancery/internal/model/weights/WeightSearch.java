package dev.chancery.internal.model.weights;

import dev.chancery.internal.model.Polytope;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cut problem of Liu (2016, sections 5.2.2 and 5.3): the weights c with the greatest cvar(c * X) - cvar(c * Z), where
 * X is a plan's loss and Z a benchmark, if there is one. CVaR is convex in c, so without Z a vertex is worst; with Z a
 * vertex of the {@link Epigraph} is. Where these are too many, a {@link CutProgram} finds the weights.
 */
public final class WeightSearch {
    /** So few vertices cost no more than a guess, and are tried even when the time is up. */
    private static final int FEW_VERTICES = 32;

    private static final int MOST_REMEMBERED = 64;
    private static final int MOST_ASCENTS = 10;

    final double[] probabilities;
    private final Polytope polytope;
    private final @Nullable CriteriaLoss benchmark;
    private final Pace pace;
    private final List<Candidate> seeds;
    private final boolean seedsSuffice;
    private final Deque<Candidate> remembered = new ArrayDeque<>();
    private @Nullable Epigraph epigraph;
    private double[][] lastLosses = {};
    private @Nullable Candidate lastWorst;

    WeightSearch(Polytope polytope, @Nullable CriteriaLoss benchmark, double[] probabilities, Pace pace) {
        this.polytope = polytope;
        this.benchmark = benchmark;
        this.probabilities = probabilities;
        this.pace = pace;
        seeds = seeds(polytope).stream()
                .map(weights -> new Candidate(weights, 0, benchmark == null ? 0 : benchmark.cvar(weights)))
                .toList();
        seedsSuffice = polytope.isSampled() || (benchmark == null && hasFewVertices(polytope));
        if (!seedsSuffice && benchmark != null && polytope.vertices().isPresent()) {
            epigraph = new Epigraph(polytope, benchmark, pace);
        }
    }

    public static boolean hasFewVertices(Polytope polytope) {
        return polytope.vertices().filter(all -> all.size() <= FEW_VERTICES).isPresent();
    }

    /** Weights to start from: the vertices if they are few, and otherwise one that favours each criterion. */
    public static List<double[]> seeds(Polytope polytope) {
        if (polytope.isSampled() || hasFewVertices(polytope)) {
            return polytope.vertices().orElseThrow();
        }
        return Polytope.distinct(IntStream.range(0, polytope.dimension())
                .mapToObj(j -> polytope.farthest(CriteriaLoss.unit(polytope.dimension(), j)))
                .toList());
    }

    /** Whether a guess is always right. */
    public boolean isEasy() {
        return seedsSuffice;
    }

    /** Bad weights, found without a search: those that were worst for earlier plans, improved by ascent. */
    public synchronized Candidate guess(CriteriaLoss loss) {
        Candidate worst = Stream.concat(seeds.stream(), remembered.stream())
                .map(known -> new Candidate(known.weights, loss.cvar(known.weights), known.benchmark))
                .reduce(Candidate::orWorse)
                .orElseThrow();
        return seedsSuffice ? worst : ascend(loss, worst);
    }

    /** With the tail frozen the CVaR is linear, and a vertex maximises it (Liu's proposition 31). */
    private Candidate ascend(CriteriaLoss loss, Candidate start) {
        Candidate worst = start;
        for (int step = 0; benchmark == null && step < MOST_ASCENTS; step++) {
            Candidate next = Candidate.at(polytope.farthest(loss.slope(worst.weights)), loss, null);
            if (next.value() <= worst.value()) {
                break;
            }
            worst = next;
        }
        return worst;
    }

    /**
     * The worst weights.
     *
     * @throws SearchStopped if the time ends before they are proved worst
     */
    public synchronized Candidate exact(CriteriaLoss loss) {
        if (seedsSuffice) {
            return guess(loss);
        }
        if (lastWorst != null && Arrays.deepEquals(lastLosses, loss.losses)) {
            return lastWorst;
        }
        Candidate guess = guess(loss);
        Candidate worst = search(loss, guess);
        if (worst.value() > guess.value()) {
            remembered.addFirst(worst);
            if (remembered.size() > MOST_REMEMBERED) {
                remembered.removeLast();
            }
        }
        lastLosses = loss.losses;
        lastWorst = worst;
        return worst;
    }

    private Candidate search(CriteriaLoss loss, Candidate guess) {
        if (benchmark == null && polytope.vertices().isPresent()) {
            return guess.orWorse(worstVertex(loss));
        }
        if (benchmark != null && epigraph != null) {
            // CVaR is subadditive and rises with its level, which settles at once a plan that equals its benchmark.
            double tolerance = benchmark.tolerance();
            if (loss.level <= benchmark.level
                    && worstVertex(loss.minus(benchmark)).value() <= guess.value() + tolerance) {
                return guess;
            }
            Optional<Candidate> worst = epigraph.worst(loss, guess);
            if (worst.isPresent()) {
                return worst.get();
            }
            epigraph = null;
        }
        return ascend(
                loss, guess.orWorse(CutProgram.best(polytope, loss, benchmark).solve(pace)));
    }

    private Candidate worstVertex(CriteriaLoss loss) {
        List<double[]> vertices = polytope.vertices().orElseThrow();
        Candidate worst = Candidate.at(vertices.get(0), loss, null);
        for (int v = 1; v < vertices.size(); v++) {
            if (v % FEW_VERTICES == 0) {
                SearchStopped.check(pace);
            }
            worst = worst.orWorse(Candidate.at(vertices.get(v), loss, null));
        }
        return worst;
    }

    /** Weights among which the worst lie whatever the loss, each with its benchmark; none if they are many and over {@code most}. */
    public synchronized Optional<List<Candidate>> complete(int most) {
        if (seedsSuffice) {
            return Optional.of(seeds);
        }
        Optional<List<double[]>> points = epigraph == null ? polytope.vertices() : epigraph.vertices(most);
        return points.filter(all -> all.size() <= most && (benchmark == null || epigraph != null))
                .map(all -> all.stream()
                        .map(weights -> new Candidate(weights, 0, benchmark == null ? 0 : benchmark.cvar(weights)))
                        .toList());
    }
}
