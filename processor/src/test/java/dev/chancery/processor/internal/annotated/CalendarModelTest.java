package dev.chancery.processor.internal.annotated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates as members, assumptions, squares and implications in annotated classes. */
class CalendarModelTest {
    private static final String STORE = """
            import java.time.*;
            public class M {
                @ChanceModel
                @Minimize("sum(t in dates) (price[t] * buy[t] + stock[t])")
                @Constraint(name = "carry", each = "t in dates",
                        value = "stock[t] == (if t == first(dates) then 0 else stock[BEFORE]) + buy[t] - ord(t)")
                record Store(HOLDER<KEY> dates, Map<KEY, Double> price) {
                    @Decisions
                    interface Plan {
                        @Decision(min = "0") double buy(KEY date);
                        @Decision(min = "0") double stock(KEY date);
                    }
                }

                public static Object run(String texts) {
                    List<KEY> dates = Arrays.stream(texts.split(" ")).map(KEY::parse).toList();
                    Map<KEY, Double> price = Map.of(dates.get(0), 1.0, dates.get(1), 9.0, dates.get(2), 2.0);
                    StoreModel.Solution solution = StoreModel.solve(new Store(HOLDER.copyOf(dates), price));
                    return dates.stream().map(solution.decisions()::buy).toList();
                }
            }
            """;

    @TempDir
    private Path folder;

    /** The second date's need is bought on the first. A set without an order goes by the calendar. */
    @ParameterizedTest
    @CsvSource({
        "List, LocalDate, 2024-02-28 2024-03-04 2025-01-01",
        "Set, LocalDate, 2024-02-28 2024-03-04 2025-01-01",
        "List, YearMonth, 2024-11 2024-12 2025-01",
        "Set, YearMonth, 2024-11 2024-12 2025-01"
    })
    void stockIsCarriedFromDateToDate(String holder, String key, String dates) throws Exception {
        Compilation compilation = store(holder, key, "prev(t)");
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        assertThat(compilation.call(dates)).isEqualTo(List.of(3.0, 0.0, 3.0));
    }

    @Test
    void arithmeticOnADateGetsAHint() throws Exception {
        assertThat(store("List", "LocalDate", "t - 1").run(new ChanceModelProcessor()))
                .anyMatch(error -> error.getMessage(Locale.ROOT).contains("prev(t)"));
    }

    private Compilation store(String holder, String key, String before) throws Exception {
        return new Compilation(folder)
                .add(
                        "app",
                        "M",
                        STORE.replace("HOLDER", holder).replace("KEY", key).replace("BEFORE", before));
    }

    /** Over the four days the load has the mean 4 and the variance 6.5. */
    @Test
    void assumptionsSquaresImplicationsAndProbabilities() throws Exception {
        Compilation compilation = new Compilation(folder).add("app", "M", """
                public class M {
                    record Day(double load) {}

                    interface Station {
                        @Decisions
                        interface Plan {
                            @Decision(min = "0") double output();
                            boolean on();
                        }
                    }

                    @ChanceModel
                    @Minimize("output^2 + 10 * on")
                    @Constraint(name = "idle", value = "on == 0 => output <= 0")
                    @Chance(name = "served", atLeast = "0.8", under = "moments", value = "output >= load")
                    record Cheap(@Scenarios List<Day> days) implements Station {}

                    @ChanceModel
                    @Maximize(name = "near", value = "prob { output >= load; output <= load + 5 }")
                    record Likely(@Scenarios List<Day> days) implements Station {}

                    public static Object run(String which) {
                        List<Day> days = List.of(new Day(1), new Day(2), new Day(6), new Day(7));
                        return which.equals("cheap")
                                ? CheapModel.solve(new Cheap(days)).objective()
                                : LikelyModel.solve(new Likely(days)).objective();
                    }
                }
                """);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        assertThat((Double) compilation.call("cheap"))
                .isCloseTo(10 + Math.pow(4 + 2 * Math.sqrt(6.5), 2), within(1e-5));
        assertThat(compilation.call("likely")).isEqualTo(0.75);
    }
}
