package dev.chancery.testing;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small seeded model in which items go into bins, each with a chance constraint; and its optimum by enumeration. */
public final class RandomBins {
    private final int bins;
    private final int items;
    private final double[] probabilities;
    private final double level;
    private final boolean optional;
    private final double[] rents;
    private final double[][] costs;

    /** By bin, resource, item and scenario; and by bin and resource. */
    private final double[][][][] uses;

    private final double[][] capacities;

    public RandomBins(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        bins = random.nextInt(2, 5);
        items = random.nextInt(3, 7);
        boolean weighted = random.nextInt(3) == 0;
        double[] weights = Vectors.of(random.nextInt(6, 16), s -> weighted ? random.nextInt(1, 4) : 1);
        probabilities = Vectors.scaled(1 / Vectors.sum(weights), weights);
        level = random.nextDouble(0.6, 0.85);
        optional = random.nextInt(4) == 0;
        boolean alike = random.nextInt(3) == 0;
        double grain = random.nextBoolean() ? 1 : 100;
        rents = Vectors.of(bins, b -> alike ? 20 : random.nextInt(30));
        costs = new double[bins][];
        uses = new double[bins][random.nextInt(1, 3)][items][];
        capacities = new double[bins][];
        for (int b = 0; b < bins; b++) {
            boolean copy = alike && b > 0;
            costs[b] = copy
                    ? costs[0]
                    : Vectors.of(items, i -> Math.rint(grain * random.nextDouble(optional ? -25 : -3, 10)) / grain);
            capacities[b] = copy ? capacities[0] : Vectors.of(uses[b].length, r -> random.nextInt(6, 20));
            for (double[][] resource : uses[b]) {
                Arrays.setAll(resource, i -> {
                    double mean = random.nextInt(-1, 9);
                    return Vectors.of(
                            weights.length, s -> Math.rint(grain * (mean + random.nextDouble(-3, 3))) / grain);
                });
            }
            uses[b] = copy ? uses[0] : uses[b];
        }
    }

    public Model build() {
        Model model = new Model("bins", Scenarios.ofProbabilities(probabilities));
        Sum cost = new Sum();
        List<Sum> placed = Stream.generate(Sum::new).limit(items).toList();
        for (int b = 0; b < bins; b++) {
            Variable open = model.binary(Name.of("open", b));
            List<Sum> loads = Stream.generate(Sum::new).limit(uses[b].length).toList();
            cost.add(rents[b], open);
            for (int i = 0; i < items; i++) {
                Variable put = model.binary(Name.of("put", b, i));
                model.constraint(Name.of("onlyOpen", b, i), put.atMost(open));
                cost.add(costs[b][i], put);
                placed.get(i).add(put);
                for (int r = 0; r < loads.size(); r++) {
                    loads.get(r).add(Expression.random(uses[b][r][i]).times(put));
                }
            }
            List<Row> rows = new ArrayList<>();
            for (Sum load : loads) {
                Expression room = b % 2 == 0 ? open : Expression.constant(1);
                rows.add(load.total().atMost(room.times(capacities[b][rows.size()])));
            }
            model.chance(Name.of("fits", b), level, rows);
        }
        for (int i = 0; i < items; i++) {
            // Where an item may be left out, a real decision that no bin owns says so.
            Expression left = optional ? model.real(Name.of("left", i), 0, 1) : Expression.constant(0);
            model.constraint(
                    Name.of("once", i), placed.get(i).total().plus(left).equalTo(1));
        }
        model.minimize("cost", cost.total());
        return model;
    }

    /** Plus infinity if there is no plan. */
    public double optimum() {
        return cheapest(0, (1 << items) - 1);
    }

    private double cheapest(int bin, int left) {
        if (bin == bins) {
            return left == 0 || optional ? 0 : Double.POSITIVE_INFINITY;
        }
        double best = cheapest(bin + 1, left);
        for (int chosen = left; chosen > 0; chosen = (chosen - 1) & left) {
            int[] members = BitSet.valueOf(new long[] {chosen}).stream().toArray();
            if (fits(bin, members)) {
                best = Math.min(
                        best,
                        rents[bin]
                                + Vectors.sum(Vectors.select(costs[bin], members))
                                + cheapest(bin + 1, left - chosen));
            }
        }
        return best;
    }

    private boolean fits(int bin, int[] members) {
        return IntStream.range(0, probabilities.length)
                        .filter(s -> IntStream.range(0, uses[bin].length)
                                .allMatch(r -> Arrays.stream(members)
                                                .mapToDouble(i -> uses[bin][r][i][s])
                                                .sum()
                                        <= capacities[bin][r] + 1e-9))
                        .mapToDouble(s -> probabilities[s])
                        .sum()
                >= level - 1e-9;
    }
}
