package dev.chancery.internal.solver.strategy.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.SolveOptions;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Compaction;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomBins;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Pricing, its bounds and its tree must agree with enumeration. */
class BranchAndPriceTest {
    private static final int MODELS = Integer.getInteger("models", 250);
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    private static Optional<Blocks> blocks(RandomBins model) {
        return Blocks.of(new Compaction(Presolve.apply(Problems.of(model.build()))).problem);
    }

    @Test
    void aloneItFindsAndProvesTheOptimum() {
        int priced = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            RandomBins model = new RandomBins(seed);
            Incumbent found = Problems.run(model.build(), new BranchAndPrice(), EXACT);
            if (found.answer().method().contains("branch and price")) {
                Problems.assertSettled(found, model.optimum(), "seed " + seed);
                priced++;
            }
            Enumeration.assertAgrees(model.build().solve(EXACT), model.optimum(), "seed " + seed);
        }
        assertThat(priced).isGreaterThan(MODELS / 2);
    }

    @Test
    void noBoundExceedsTheOptimumAndNoGoodPlanIsLeftOffTheLists() {
        for (int seed = 0; seed < MODELS; seed++) {
            RandomBins model = new RandomBins(seed);
            Blocks blocks = blocks(model).orElse(null);
            if (blocks == null) {
                continue;
            }
            double optimum = model.optimum();
            double[] lower = Arrays.copyOf(blocks.problem.lower, blocks.problem.size() + 1);
            double[] upper = Arrays.copyOf(blocks.problem.upper, lower.length);
            upper[lower.length - 1] = blocks.count();
            try (Session session = new Session(EXACT);
                    FillingProgram program = new FillingProgram(blocks, session)) {
                // Stopping at once leaves poor multipliers, of which the bounds must hold all the same.
                boolean early = seed % 2 == 0;
                program.solve(lower, upper, FillingProgram.Scope.LIKELY, relaxed -> early);
                Pricer.Listing listing = program.list(optimum + seed % 5 - 2).orElse(null);
                if (listing != null) {
                    double listed = program.solve(lower, upper, FillingProgram.Scope.LISTED, relaxed -> false)
                            .bound();
                    assertThat(Math.max(listing.bound(), Math.min(listed, listing.ceiling())))
                            .as("seed " + seed)
                            .isLessThanOrEqualTo(optimum + 1e-6);
                }
                assertThat(program.solve(lower, upper, FillingProgram.Scope.ALL, relaxed -> false)
                                .bound())
                        .as("seed " + seed)
                        .isLessThanOrEqualTo(optimum + 1e-6);
            }
        }
    }

    @Test
    void pricingFindsTheCheapestFillingAndListsAllBelowACost() {
        int listed = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            for (Block block : blocks(new RandomBins(seed)).map(Blocks::build).orElse(List.of())) {
                double[] costs = Vectors.of(block.columns.length, i -> random.nextInt(-6, 5));
                BitSet ones = block.where(i -> random.nextInt(12) == 0);
                BitSet zeros = block.where(i -> random.nextInt(8) == 0);
                zeros.andNot(ones);
                double below = random.nextInt(-6, 8) + 0.5;
                ToDoubleFunction<BitSet> cost = filling ->
                        Vectors.sum(Vectors.select(costs, filling.stream().toArray()));
                List<BitSet> expected = LongStream.range(1, 1L << costs.length)
                        .mapToObj(mask -> BitSet.valueOf(new long[] {mask}))
                        .filter(filling -> Shortlist.fits(filling, ones, zeros)
                                && block.allows(filling)
                                && cost.applyAsDouble(filling) < below)
                        .toList();
                Pricing pricing = new Pricing(block, () -> false);
                assertThat(pricing.search(costs, below, ones, zeros, Pricing.Mode.EXACT))
                        .as("seed " + seed)
                        .isCloseTo(expected.stream().mapToDouble(cost).min().orElse(below), within(1e-9));
                pricing.search(costs, below, ones, zeros, Pricing.Mode.LISTING);
                assertThat(pricing.found.stream().map(Pricing.Priced::filling))
                        .as("seed " + seed)
                        .containsExactlyInAnyOrderElementsOf(expected);
                listed += expected.size();
            }
        }
        assertThat(listed).isGreaterThan(MODELS);
    }
}
