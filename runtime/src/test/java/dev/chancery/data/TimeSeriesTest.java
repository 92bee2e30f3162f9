package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are folded into scenarios, and prices that are turned into returns. */
class TimeSeriesTest {
    private static final UnaryOperator<DataFile> BY_DAY = file -> file.withFold(ChronoUnit.DAYS);
    private static final UnaryOperator<DataFile> RETURNS = file -> file.withReturns("gain");

    @TempDir
    private Path folder;

    private Readout load(int hours) {
        return new Readout(folder, "load[Hours]").hours(hours);
    }

    /** A table whose row k has the load k. */
    private static String series(int rows, IntFunction<Object> time) {
        return "time,load"
                + IntStream.range(0, rows)
                        .mapToObj(k -> "~" + time.apply(k) + "," + k)
                        .collect(Collectors.joining());
    }

    private static String run(String label, int from, int count) {
        return label + ":"
                + IntStream.range(from, from + count).mapToObj(k -> " " + k).collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,load~2024-05-01 00:00,1~2024-05-01 12:00,2~2024-05-02 00:00,3~2024-05-02 12:00,4",
                "time,load~2024-05-01 12:00,2~2024-05-02 12:00,4~2024-05-01 00:00,1~2024-05-02 00:00,3",
                "time,load~2024-05-01 12:00,1~2024-05-01 24:00,2~2024-05-02 12:00,3~2024-05-02 24:00,4",
                "date,load~2024-05-01,1~2024-05-01,2~2024-05-02,3~2024-05-02,4",
                "Datum;Von;load~01.05.2024;12:00;2~01.05.2024;00:00;1~02.05.2024;00:00;3~02.05.2024;12:00;4",
                "Year,Month,Day,Period,load~2024,5,1,1,1~2024,5,1,2,2~2024,5,2,2,4~2024,5,2,1,3"
            })
    void theRowsOfADayMakeOneScenario(String text) {
        assertThat(load(2).table(text, BY_DAY).scenarios()).containsExactly("2024-05-01: 1 2", "2024-05-02: 3 4");
    }

    @ParameterizedTest
    @CsvSource({"2024-03-30,23,true", "2024-03-30,23,false", "2024-10-26,25,true", "2024-10-26,25,false"})
    void aChangeOfTheClocksShiftsNoLaterDay(LocalDate first, int hours, boolean withOffsets) {
        ZonedDateTime start = first.atStartOfDay(ZoneId.of("Europe/Berlin"));
        String text = series(
                48 + hours,
                k -> withOffsets
                        ? start.plusHours(k).toOffsetDateTime()
                        : start.plusHours(k).toLocalDateTime());
        assertThat(load(24).table(text, BY_DAY).fault())
                .contains(first.plusDays(1) + "\" has " + hours + " rows", "--skip-incomplete");
        assertThat(load(24).table(text, file -> BY_DAY.apply(file).withSkipIncomplete())
                        .scenarios())
                .containsExactly(
                        run(first.toString(), 0, 24), run(first.plusDays(2).toString(), 24 + hours, 24));
    }

    @Test
    void weeksStartOnMonday() {
        assertThat(load(7).table(
                                series(16, LocalDate.of(2024, 12, 28)::plusDays),
                                file -> file.withFold(ChronoUnit.WEEKS).withSkipIncomplete())
                        .scenarios())
                .containsExactly(run("2024-12-30", 2, 7), run("2025-01-06", 9, 7));
    }

    @Test
    void daysBeyondTheSetArePassedOverWithANote() {
        Readout years = load(365)
                .table(series(731, LocalDate.of(2023, 1, 1)::plusDays), file -> file.withFold(ChronoUnit.YEARS));
        assertThat(years.scenarios())
                .containsExactly(run("2023", 0, 365), run("2024", 365, 366).replace(" 424 ", " "));
        assertThat(years.notes()).contains("leap days are passed over");
        Readout months = load(28).table(
                        series(59, LocalDate.of(2023, 1, 1)::plusDays), file -> file.withFold(ChronoUnit.MONTHS));
        assertThat(months.scenarios()).containsExactly(run("2023-01", 0, 28), run("2023-02", 31, 28));
        assertThat(months.notes()).contains("beyond 28");
    }

    @Test
    void aMissingRowShiftsNoLaterRun() {
        String text = series(30, LocalDate.of(2024, 1, 1)::plusDays).replace("~2024-01-13,12", "");
        assertThat(load(10).table(text, file -> file.withFold(10)).fault()).contains("9 rows in place of 10");
        assertThat(load(10).table(text, file -> file.withFold(10).withSkipIncomplete())
                        .scenarios())
                .containsExactly(run("2024-01-01", 0, 10), run("2024-01-21", 20, 10));
        assertThat(load(2).table("load~1~2~~4~5~6", file -> file.withFold(2).withSkipIncomplete())
                        .scenarios())
                .containsExactly("1 2", "5 6");
    }

    @Test
    void aFoldRunsAlongTheLastSetAndMayFillIt() {
        String text =
                "time,Zones,load~2024-05-01 00:00,N,1~2024-05-01 12:00,N,2~2024-05-01 00:00,S,3~2024-05-01 12:00,S,4";
        assertThat(new Readout(folder, "load[Zones,Steps]").table(text, BY_DAY).scenarios())
                .containsExactly("2024-05-01: 1 2 3 4");
    }

    @Test
    void aFoldedTableJoinsOneWithARowADay() {
        assertThat(new Readout(folder, "load[Hours]", "price")
                        .hours(2)
                        .table(series(4, k -> LocalDateTime.of(2024, 5, 1, 0, 0).plusHours(12L * k)), BY_DAY)
                        .table("date,price~2 May 2024,8~1 May 2024,7")
                        .scenarios())
                .containsExactly("2024-05-01: 0 1 7", "2024-05-02: 2 3 8");
    }

    @Test
    void aSeriesThatDoesNotFitNamesTheOption() {
        String text = series(4, k -> LocalDateTime.of(2024, 5, 1, 0, 0).plusHours(12L * k));
        assertThat(load(2).table(text).fault()).contains("--fold");
        assertThat(load(2).table(text.replace("load", "MW"), file -> file.withName("load"))
                        .fault())
                .contains("--fold");
        assertThat(load(3).table(text, BY_DAY).fault()).contains("2 rows here, but Hours has 3 members");
        assertThat(load(2).table("load~1~2", BY_DAY).fault()).contains("needs a column of dates");
        assertThat(new Readout(folder, "load").table(text, BY_DAY).fault()).contains("--fold day: no table");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,gain~2024-05-01,100~2024-05-02,150~2024-05-03,75",
                "date,gain~2024-05-03,75~2024-05-02,150~2024-05-01,100",
                "date,gain~2024-05-02,150~2024-05-03,75~2024-05-01,100"
            })
    void returnsRunForwardInTime(String text) {
        assertThat(new Readout(folder, "gain").table(text, RETURNS).scenarios())
                .containsExactly("2024-05-02: 0.5", "2024-05-03: -0.5");
    }

    @Test
    void aMissingPriceCostsTheReturnsOnBothSides() {
        assertThat(new Readout(folder, "gain")
                        .table(
                                "day,gain~1,100~2,200~3,NA~4,50~5,75",
                                file -> RETURNS.apply(file).withSkipIncomplete())
                        .scenarios())
                .containsExactly("2: 1", "5: 0.5");
    }

    @Test
    void returnsKeepTheirDaysBesideAnotherTable() {
        assertThat(new Readout(folder, "gain", "rate")
                        .table("date,gain~2024-05-01,100~2024-05-02,150~2024-05-03,75", RETURNS)
                        .table("date,rate~2024-05-01,1~2024-05-02,2~2024-05-03,3")
                        .scenarios())
                .containsExactly("2024-05-02: 0.5 2", "2024-05-03: -0.5 3");
    }

    @Test
    void whatIsNoSeriesOfPricesIsRefused() {
        assertThat(new Readout(folder, "gain").table("gain~0.02~-0.01", RETURNS).fault())
                .contains("t1.csv:3:1", "returns already");
        assertThat(new Readout(folder, "gain")
                        .table("date,gain~2024-05-01,1~2024-05-01,2", RETURNS)
                        .fault())
                .contains("second time");
    }
}
