package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios that come from several tables. */
class JoinTest {
    private static final String LOAD = "date,load~2024-03-12,1~2024-03-13,2";

    @TempDir
    private Path folder;

    private Readout both(String load, String wind) {
        return both(load, wind, file -> file);
    }

    private Readout both(String load, String wind, UnaryOperator<DataFile> options) {
        return new Readout(folder, "load", "wind").table(load, options).table(wind, options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-1#",
                "2024/3/1#",
                "1#.03.2024",
                "1#/03/2024",
                "3/1#/2024",
                "3/1#/24",
                "1#-Mar-24",
                "March 1#, 2024",
                "1#. März 2024",
                "2024031#",
                "2024-03-1#T00:00:00Z",
                "3/1#/2024 12:00 AM",
                "2024年3月1#日"
            })
    void datesAreComparedAsDates(String form) {
        String wind = "date;wind~" + form.replace('#', '3') + ";20~" + form.replace('#', '2') + ";10";
        assertThat(both(LOAD, wind).scenarios()).containsExactly("2024-03-12: 1 10", "2024-03-13: 2 20");
    }

    @Test
    void timesWithOffsetsAreComparedAsInstants() {
        assertThat(both(
                                "time,load~2024-03-12T10:00Z,1~2024-03-12T11:00Z,2",
                                "time,wind~2024-03-12 12:00+01:00,20~2024-03-12 11:00+01:00,10")
                        .scenarios())
                .containsExactly("2024-03-12T10:00Z: 1 10", "2024-03-12T11:00Z: 2 20");
    }

    @Test
    void tablesThatStartADayApartAreNotPairedByPosition() {
        String later = "date,wind~13.03.2024,20~14.03.2024,30";
        assertThat(both(LOAD, later).fault()).contains("\"2024-03-12\"", "t2.csv lacks", "--skip-incomplete");
        Readout skipping = both(LOAD, later, DataFile::withSkipIncomplete);
        assertThat(skipping.scenarios()).containsExactly("2024-03-13: 2 20");
        assertThat(skipping.notes()).contains("2 of 3 scenarios are left out");
        assertThat(both(LOAD, later, file -> file.withColumn("scenario", "")).scenarios())
                .containsExactly("2024-03-12: 1 20", "2024-03-13: 2 30");
    }

    @Test
    void stampsThatDifferWithinADayOrAMonthStillMeet() {
        assertThat(both(LOAD, "time,wind~2024-03-13 12:00,20~2024-03-12 12:00,10")
                        .scenarios())
                .containsExactly("2024-03-12: 1 10", "2024-03-13: 2 20");
        assertThat(both(LOAD, "time,wind~2024-03-13 12:00,20~2024-03-14 12:00,30")
                        .fault())
                .contains("t2.csv lacks");
        assertThat(both(
                                "month,load~Jan 2024,1~Feb 2024,2",
                                "date,wind~2024-02-29,20~2024-03-31,30",
                                DataFile::withSkipIncomplete)
                        .scenarios())
                .containsExactly("Feb 2024: 2 20");
    }

    @Test
    void tablesThatShareNoLabelAreMatchedByPositionWithANote() {
        Readout read = both(LOAD, "date,wind~2019-03-12,10~2019-03-13,20");
        assertThat(read.scenarios()).containsExactly("2024-03-12: 1 10", "2024-03-13: 2 20");
        assertThat(read.notes()).contains("matched by position");
        assertThat(both(LOAD, "wind~10").fault()).contains("t2.csv: the table ends after 1 scenario");
    }

    @Test
    void theIndicesOfPandasAndRAreNoLabelsToJoinOn() {
        assertThat(both(",load~0,1~1,2", ",wind~1,10~2,20").scenarios()).containsExactly("0: 1 10", "1: 2 20");
    }

    @Test
    void theOrderOfDayAndMonthIsNotGuessed() {
        String load = "date,load~2024-01-02,1~2024-02-01,2";
        String wind = "date,wind~01/02/2024,10~02/01/2024,20";
        assertThat(both(load, wind).fault()).contains("--dates day-first");
        assertThat(both(load, wind, file -> file.withDayFirst(true)).scenarios())
                .containsExactly("2024-01-02: 1 20", "2024-02-01: 2 10");
        assertThat(both(load, wind, file -> file.withDayFirst(false)).scenarios())
                .containsExactly("2024-01-02: 1 10", "2024-02-01: 2 20");
    }

    @Test
    void aLabelThatStandsTwiceCannotBeJoinedOn() {
        assertThat(both("scenario,load~a,1~b,2~a,3", "scenario,wind~b,1~a,2~a,3")
                        .fault())
                .contains("\"a\" stands twice");
    }

    @Test
    void anyOrderAndOverlapPairsEachDayWithItself() {
        Random random = new Random(2);
        for (int round = 0; round < 40; round++) {
            List<List<Integer>> days = new ArrayList<>();
            Readout read = new Readout(folder, "load", "wind", "sun");
            for (String name : List.of("load", "wind", "sun")) {
                List<Integer> own = new ArrayList<>(IntStream.rangeClosed(10, 25)
                        .filter(day -> day == 17 || random.nextInt(4) > 0)
                        .boxed()
                        .toList());
                if (random.nextBoolean()) {
                    Collections.shuffle(own, random);
                }
                days.add(own);
                read.table(
                        "date," + name
                                + own.stream()
                                        .map(day -> "~2024-05-" + day + "," + day)
                                        .collect(Collectors.joining()),
                        DataFile::withSkipIncomplete);
            }
            assertThat(read.scenarios())
                    .isEqualTo(days.get(0).stream()
                            .filter(day -> days.stream().allMatch(own -> own.contains(day)))
                            .map(day -> "2024-05-" + day + ":" + (" " + day).repeat(3))
                            .toList());
        }
    }
}
