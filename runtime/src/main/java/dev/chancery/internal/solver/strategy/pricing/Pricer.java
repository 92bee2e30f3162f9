package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Proof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Prices all blocks' fillings at the multipliers of a {@link FillingProgram}'s rows, within one part of the tree. */
final class Pricer {
    private static final int NEW_PER_BLOCK = 3;

    private final Problem problem;
    private final List<Block> blocks;
    private final SparseRow[] terms;
    private final Session session;
    private final List<Pricing> pricings = new ArrayList<>();
    private List<Shortlist> shortlists = List.of();
    private List<BitSet> ones = List.of();
    private List<BitSet> zeros = List.of();

    /**
     * @param bound no plan costs less
     * @param ceiling no plan with a filling that is not listed costs less
     * @param settled whether no listed filling would move the multipliers much
     */
    record Listing(double bound, double ceiling, boolean settled) {}

    /** {@code terms} has each column's terms in the links. */
    Pricer(Problem problem, List<Block> blocks, SparseRow[] terms, Session session) {
        this.problem = problem;
        this.blocks = blocks;
        this.terms = terms;
        this.session = session;
        for (Block block : blocks) {
            int twin = IntStream.range(0, pricings.size())
                    .filter(b -> blocks.get(b).isTwinOf(block))
                    .findFirst()
                    .orElse(-1);
            pricings.add(twin < 0 ? new Pricing(block, session) : pricings.get(twin));
        }
    }

    void restrict(double[] lower, double[] upper) {
        ones = blocks.stream().map(block -> block.where(i -> lower[i] > 0.5)).toList();
        zeros = blocks.stream().map(block -> block.where(i -> upper[i] < 0.5)).toList();
    }

    boolean allows(int block, BitSet filling) {
        return Shortlist.fits(filling, ones.get(block), zeros.get(block));
    }

    /** Passes on fillings whose reduced cost is below minus the slack, and returns a lower bound on the sum of the least. */
    double price(
            double[] multipliers,
            boolean withCosts,
            double slack,
            FillingProgram.Scope scope,
            ObjIntConsumer<BitSet> sink) {
        double sum = 0;
        for (int b = 0; b < blocks.size(); b++) {
            double[] costs = reducedCosts(b, multipliers, withCosts);
            double worth = worth(b, multipliers);
            List<Pricing.Priced> found =
                    scope == FillingProgram.Scope.LISTED ? new ArrayList<>() : pricings.get(b).found;
            double least;
            if (scope == FillingProgram.Scope.LISTED) {
                least = shortlists.get(b).search(costs, worth - slack, ones.get(b), zeros.get(b), found);
                session.spend(5 + shortlists.get(b).size() / 80);
            } else {
                Pricing.Mode mode = scope == FillingProgram.Scope.ALL ? Pricing.Mode.EXACT : Pricing.Mode.HASTY;
                least = pricings.get(b)
                        .search(costs, greatestWorth(b, multipliers) - slack, ones.get(b), zeros.get(b), mode);
            }
            sum += Math.min(0, least - worth);
            for (Pricing.Priced priced : found.subList(Math.max(0, found.size() - NEW_PER_BLOCK), found.size())) {
                if (priced.cost() < worth - slack) {
                    sink.accept(priced.filling(), b);
                }
            }
        }
        return sum;
    }

    private double[] reducedCosts(int block, double[] multipliers, boolean withCosts) {
        return Arrays.stream(blocks.get(block).columns)
                .mapToDouble(i -> (withCosts ? problem.cost[i] : 0) - terms[i].activity(multipliers))
                .toArray();
    }

    /** What a filling that is not empty earns besides, from its block's row and the last one. */
    private double worth(int block, double[] multipliers) {
        int counting = multipliers.length - 1;
        return multipliers[counting - blocks.size() + block] + multipliers[counting];
    }

    /** The same among the block's twins that are asked the same, so that one search serves them all. */
    private double greatestWorth(int block, double[] multipliers) {
        double[] costs = reducedCosts(block, multipliers, true);
        return IntStream.range(0, blocks.size())
                .filter(b -> pricings.get(b).equals(pricings.get(block))
                        && ones.get(b).equals(ones.get(block))
                        && zeros.get(b).equals(zeros.get(block)))
                .filter(b -> Arrays.equals(reducedCosts(b, multipliers, true), costs))
                .mapToDouble(b -> worth(b, multipliers))
                .max()
                .orElseThrow();
    }

    /**
     * Lists the fillings that could be part of a plan below a cost (Baldacci, Christofides and Mingozzi 2008). A plan costs
     * at least the proof's bound plus its fillings' reduced costs, so none of those exceeds the gap. None if a block takes
     * too long.
     */
    Optional<Listing> list(Proof proof, double cost) {
        double[] multipliers = proof.multipliers();
        double first = proof.bound() + problem.offset;
        // If the bound is already beyond the cost, the blocks may share the excess as negative reduced costs.
        double gap = cost < first
                ? 0.99 * (cost - first) / blocks.size()
                : 1.1 * (cost - first) + 1e-6 * (1 + Math.abs(first));
        double bound = first;
        double reach = gap;
        List<Shortlist> lists = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            double worth = worth(b, multipliers);
            Pricing pricing = pricings.get(b);
            double listed = pricing.search(
                    reducedCosts(b, multipliers, true),
                    greatestWorth(b, multipliers) + gap,
                    ones.get(b),
                    zeros.get(b),
                    Pricing.Mode.LISTING);
            if (listed == Double.NEGATIVE_INFINITY) {
                return Optional.empty();
            }
            bound += Math.min(
                    0, pricing.found.stream().mapToDouble(Pricing.Priced::cost).reduce(listed, Math::min) - worth);
            reach = Math.min(reach, listed - worth);
            lists.add(new Shortlist(pricing.found));
        }
        shortlists = lists;
        return Optional.of(new Listing(bound, bound + Math.max(0, reach), first - bound < 0.05 * Math.abs(gap)));
    }
}
