package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On random data, functions, the order of sets and conditions on scenarios give what plain Java computes. */
class SeededMeaningTest {
    private static final int SEEDS = 40;

    @TempDir
    private Path folder;

    private ModelDefinition compiled(String model) throws Exception {
        return new Javac(folder).definitions(List.of(model)).get(0);
    }

    private static double optimum(ModelDefinition model, Map<String, Object> data) {
        return model.build(DataSource.of(data)).solve().objective();
    }

    @Test
    void functionsOfPlainAndRandomData() throws Exception {
        ModelDefinition model = compiled("""
                param p; param n: int; param m: int; random r; var x;
                let part[i in 0..6] = 1000 * i;
                minimize o: x;
                constraint c: x >= log(1 + abs(p)) + exp(p / 9) + round(p * 10) + part[mod(n, 7)] + 7 * mod(n, m)
                    + expect(log(1 + abs(r)) * exp(r / 9) + round(r * 10) + 100 * mod(r, m / 100));
                """);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            // Whole hundredths, of which every other one is a tie for round.
            int[] cents = random.ints(6, -200, 200).map(value -> 5 * value).toArray();
            int n = random.nextInt(-50, 50);
            int m = random.nextInt(1, 30) * (random.nextBoolean() ? 1 : -1);
            double p = cents[0] / 100.0;
            double expected = Math.log1p(Math.abs(p))
                    + Math.exp(p / 9)
                    + roundedTenths(cents[0])
                    + 1000 * Math.floorMod(n, 7)
                    + 7 * Math.floorMod(n, m);
            List<Double> values = new ArrayList<>();
            for (int cent : cents) {
                double r = cent / 100.0;
                values.add(r);
                expected += (Math.log1p(Math.abs(r)) * Math.exp(r / 9) + roundedTenths(cent) + Math.floorMod(cent, m))
                        / cents.length;
            }
            assertThat(optimum(model, Map.of("p", p, "n", n, "m", m, "r", values)))
                    .as("seed " + seed)
                    .isCloseTo(expected, within(1e-6));
        }
    }

    private static int roundedTenths(int cents) {
        return BigDecimal.valueOf(cents, 1).setScale(0, RoundingMode.HALF_UP).intValue();
    }

    /** The least stock that meets all demand, carried along a shuffled set; a part of it has an order of its own. */
    @Test
    void orderIsThatOfTheData() throws Exception {
        ModelDefinition model = compiled("""
                set Days; set Open in Days; set Links in (Days, Days);
                param need[Days];
                var stock[Days] >= 0;
                constraint carry[t in Days where t != last(Days)]: stock[t] == stock[next(t)] + need[t];
                minimize o: stock[first(Days)]
                    + sum(t in Days where ord(t) > 1) ord(t) * need[prev(t)]
                    + sum(t in Open where t != first(Open)) (ord(t, Days) * need[prev(t)] + ord(t) * need[t])
                    + sum(link in Links where link != last(Links)) ord(next(link))
                    + sum((a, b) in Links) ord(a) * need[b];
                """);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            boolean text = seed % 2 == 0;
            List<Object> days = new ArrayList<>(IntStream.range(0, random.nextInt(3, 9))
                    .<Object>mapToObj(i -> text ? "day" + i : (Object) (i * i - 5))
                    .toList());
            Collections.shuffle(days, random);
            List<Object> open = new ArrayList<>(days);
            Collections.shuffle(open, random);
            open.remove(0);
            List<Integer> need = random.ints(days.size(), 1, 100).boxed().toList();
            double expected = 0;
            for (int i = 1; i < days.size(); i++) {
                expected += need.get(i - 1) + (i + 1) * need.get(i - 1);
            }
            List<List<Object>> links = new ArrayList<>();
            for (int i = 1; i < open.size(); i++) {
                int place = days.indexOf(open.get(i));
                int before = days.indexOf(open.get(i - 1));
                links.add(List.of(open.get(i), open.get(i - 1)));
                expected += 2 * (place + 1) * need.get(before) + (i + 1) * need.get(place) + (i > 1 ? i : 0);
            }
            assertThat(optimum(model, Map.of("Days", days, "Open", open, "Links", links, "need", need)))
                    .as("seed " + seed)
                    .isCloseTo(expected, within(1e-6));
        }
    }

    /** A branch that a scenario does not take may divide by 0 there, and a mean inside a branch is over all scenarios. */
    @Test
    void aConditionIsDecidedInEachScenario() throws Exception {
        ModelDefinition model = compiled("""
                random a; random b; random wet: binary;
                var x in 0..3; var y in 0..3;
                let ratio = if b != 0 and a / b > 0 then log(a / b) else if -1 <= a < 2 or not wet then expect(a) else b;
                minimize o: expect(if wet then ratio * x + 1 else (if b == 0 then a else a / b) * y - x);
                """);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<Integer> a = random.ints(8, -3, 4).boxed().toList();
            List<Integer> b = random.ints(8, -2, 3).boxed().toList();
            List<Integer> wet = random.ints(8, 0, 2).boxed().toList();
            double mean = a.stream().mapToInt(value -> value).average().orElseThrow();
            double onX = 0;
            double onY = 0;
            double fixed = 0;
            for (int s = 0; s < a.size(); s++) {
                double quotient = (double) a.get(s) / b.get(s);
                if (wet.get(s) == 1) {
                    double otherwise = a.get(s) >= -1 && a.get(s) < 2 ? mean : b.get(s);
                    onX += a.get(s) * b.get(s) > 0 ? Math.log(quotient) : otherwise;
                    fixed++;
                } else {
                    onY += b.get(s) == 0 ? a.get(s) : quotient;
                    onX--;
                }
            }
            assertThat(optimum(model, Map.of("a", a, "b", b, "wet", wet)))
                    .as("seed " + seed)
                    .isCloseTo((fixed + 3 * Math.min(0, onX) + 3 * Math.min(0, onY)) / a.size(), within(1e-6));
        }
    }
}
