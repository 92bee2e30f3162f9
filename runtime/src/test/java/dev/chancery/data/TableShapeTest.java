package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wide and long tables: which columns are read, and which are passed over or refused. */
class TableShapeTest {
    @TempDir
    private Path folder;

    private Readout shops() {
        return new Readout(folder, "sales[Shops]");
    }

    private Readout demand() {
        return new Readout(folder, "demand");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "week,sales[Oban],sales[Mull]~a,1,2~b,3,4",
                "Trading week,sales[Oban],rain,sales[Mull]~a,1,0.5,2~b,3,0.5,4",
                "```csv~week,Shops,sales~a,Oban,1~a,Mull,2~b,Oban,3~b,Mull,4~```",
                "sales,Shops,week~1,Oban,a~4,Mull,b~2,Mull,a~3,Oban,b",
                ",week,Shops,sales,remark~0,a,Oban,1,~1,b,Oban,3,late~2,a,Mull,2,~3,b,Mull,4,",
                "# {\"units\": {\"time\": \"UTC\"}, \"lat\": \"56\"}~week,sales[Oban],sales[Mull]~a,1,2~b,3,4",
                "week,sales[Oban],sales[Mull]~,kg,kg~a,1,2~b,3,4~Source: the tills"
            })
    void everyShapeGivesTheSameScenarios(String text) {
        assertThat(shops().table(text).scenarios()).containsExactly("a: 1 2", "b: 3 4");
    }

    @Test
    void aShuffledLongTableEqualsItsWideForm() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            List<String> rows = new ArrayList<>();
            List<String> expected = new ArrayList<>();
            for (int day = 1 + random.nextInt(20); day > 0; day--) {
                int[] values = random.ints(6, 100, 200).toArray();
                String date = LocalDate.of(2024, 2, day).toString();
                IntStream.range(0, 6)
                        .forEach(k ->
                                rows.add((k % 3 + 1) + "," + date + "," + values[k] + "," + (k < 3 ? "Oban" : "Mull")));
                expected.add(date + ": "
                        + Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
            }
            Collections.shuffle(rows, random);
            assertThat(new Readout(folder, "sales[Shops,Hours]")
                            .given("Shops", List.of("Oban", "Mull"))
                            .table("Hours,date,sales,Shops~" + String.join("~", rows))
                            .scenarios())
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void whatIsPassedOverIsNamed() {
        Readout read = shops().given("Shops", List.of("Mull"))
                .table("week,Oban,Mull~a,n/a,2~b,3,4", file -> file.withName("sales"));
        assertThat(read.scenarios()).containsExactly("a: 2", "b: 4");
        assertThat(read.notes()).contains("\"Oban\" is not in Shops");
        assertThat(demand().table("demand,rain~1,0.5").notes()).contains("\"rain\" is not used");
        assertThat(shops().table("date,MW~2024-01-01,5", file -> file.withName("sales"))
                        .notes())
                .contains("one member \"MW\"", "--fold");
    }

    @Test
    void anOptionChoosesColumns() {
        String text = "store,when,units,sales~Oban,a,1,9~Mull,a,2,9";
        assertThat(shops().table(text, file -> file.withColumn("Shops", "store").withColumn("sales", "Units"))
                        .scenarios())
                .containsExactly("a: 1 2");
        assertThat(demand().table("1,2,3~1,1,1~4,5,6", file -> file.withColumn("demand", "1"))
                        .scenarios())
                .containsExactly("1", "4");
        assertThat(demand().table("demand~1", file -> file.withColumn("demand", "units"))
                        .fault())
                .contains("--column demand=units: no table has");
        assertThat(demand().table("demand~1", file -> file.withColumn("demnad", "demand"))
                        .fault())
                .contains("Did you mean \"demand\"?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Obna,Mull~1,2~3,4", "Oban shop,Mull~1,2~3,4", "week,Mull,Obann~a,1,2~b,3,4", "Oba,Mull~1,2~2,4"
            })
    void aDefaultDoesNotFillInForAMemberThatIsNearlyNamed(String text) {
        assertThat(shops().withDefaultZero()
                        .given("Shops", List.of("Oban", "Mull"))
                        .table(text, file -> file.withName("sales"))
                        .fault())
                .contains("Did you mean \"Oban\"?");
    }

    @Test
    void aDefaultDoesNotFillInForANameThatIsNearlyGiven() {
        String text = "demand,Price (EUR)~1,2";
        assertThat(new Readout(folder, "demand", "price")
                        .withDefaultZero()
                        .table(text)
                        .fault())
                .contains("--column \"price=Price (EUR)\"");
        assertThat(new Readout(folder, "demand", "price")
                        .withDefaultZero()
                        .table(text, file -> file.withColumn("price", ""))
                        .scenarios())
                .containsExactly("1 0");
    }

    @Test
    void yearsAreNeverTakenForTheValues() {
        UnaryOperator<DataFile> named = file -> file.withName("demand");
        assertThat(demand().table("units,year~10,2020~20,2021", named).fault())
                .contains("\"units\", \"year\"", "--column demand=");
        assertThat(demand().table("units,FY~10,2020~11,2021", named).fault()).contains("--column demand=");
        assertThat(demand().table("year,units~2020,10~2021,20", named).scenarios())
                .containsExactly("2020: 10", "2021: 20");
        assertThat(demand().table("rownames,time,value~1,1871,7~2,1872,5", named)
                        .scenarios())
                .containsExactly("1871: 7", "1872: 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,demand~2024-01-01,1~2024-01-02,2~2024-01-03,4~,7",
                "month,demand~Jan,1~Feb,2~Mar,4~All,7",
                "month,demand~Jan,1~Feb,2~Mar,4~Gesamt,7",
                "date,demand~2024-01-01,1~2024-01-02,2~Jan Total,3~2024-02-01,5~2024-02-02,9",
                "date,demand~2024-01-01,1~2024-01-02,2~Styczeń,3~2024-02-01,5~2024-02-02,9",
                "date,demand~Whole year,7~2024-01-01,1~2024-01-02,2~2024-01-03,4",
                "date,demand~2024-01-01,10.4~2024-01-02,20.4~2024-01-03,40.4~Σ,71",
                "week,demand~1,1.25~2,2.5~3,4~Yhteensä,7.75",
                "demand~3~1~4~1~5~9~2~6~5~3~39"
            })
    void aRowOfTotalsIsRefused(String text) {
        assertThat(demand().table(text).fault()).contains("row of totals");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,demand~2024-01-01,1~2024-01-02,2~2024-01-03,4~2024-01-04,7",
                "case,demand~low,10~mid,20~high,30~peak,45"
            })
    void aRowThatSumsOthersByChanceIsData(String text) {
        assertThat(demand().table(text).scenarios()).hasSize(4);
    }

    @Test
    void theTotalsOfALongTableAreRefused() {
        assertThat(shops().table("week,Shops,sales~1,A,1~1,B,20~2,A,5~2,B,20~Jahr,A,6~Jahr,B,40")
                        .fault())
                .contains("t1.csv:6:1", "row of totals");
    }

    @Test
    void aRowThatMayBeASummaryGetsANote() {
        assertThat(demand().table("date,demand~2024-01-01,10~2024-01-02,20~Max,20")
                        .notes())
                .contains("t1.csv:4:1: this row is labelled unlike");
        assertThat(demand().table("week,demand~W1,10~W2,20~W3,35~Q1,65").notes())
                .contains("the last row is the sum");
    }

    @Test
    void labelsDoNotBecomeMembers() {
        assertThat(shops().table("Period,A,B,FY~7,1,2,2020~3,5,2,2021", file -> file.withName("sales"))
                        .scenarios())
                .containsExactly("7: 1 2", "3: 5 2");
    }

    @Test
    void aColumnOfTotalsDoesNotBecomeAMember() {
        assertThat(shops().table("week,Oban,Mull,All~a,1,2,3~b,3,4,7", file -> file.withName("sales"))
                        .fault())
                .contains("\"All\" looks like the total");
        assertThat(shops().table("week,Oban,Mull,Total~a,1,2,3~b,3,4,7", file -> file.withName("sales"))
                        .scenarios())
                .containsExactly("a: 1 2", "b: 3 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n/a", "NA", "#N/A", "NaN", "null", "-"})
    void aGapIsRefusedOrLeftOutAndCounted(String gap) {
        String text = "week,demand~a,1~b," + gap + "~c,3";
        assertThat(demand().withDefaultZero().table(text).fault()).contains("t1.csv:3:2", "--skip-incomplete");
        Readout skipping = demand().table(text, DataFile::withSkipIncomplete);
        assertThat(skipping.scenarios()).containsExactly("a: 1", "c: 3");
        assertThat(skipping.notes()).contains("1 of 3 scenarios is left out");
    }

    @Test
    void weightsLoseTheScenariosThatATableLoses() {
        assertThat(new Readout(folder, "demand", "price")
                        .given("price", List.of(7, 8, 9))
                        .table("week,demand~a,1~b,~c,3", DataFile::withSkipIncomplete)
                        .scenarios())
                .containsExactly("a: 1 7", "c: 3 9");
    }

    @Test
    void aLongTableHasEachRowOnce() {
        String lacking = "week,Shops,sales~a,Oban,1~a,Mull,2~b,Oban,3";
        assertThat(shops().table(lacking).fault()).contains("\"b\" has no row for sales[Mull]");
        assertThat(shops().withDefaultZero().table(lacking).scenarios()).containsExactly("a: 1 2", "b: 3 0");
        assertThat(shops().table(lacking + "~b,Mull,4~a,Mull,5").fault()).contains("t1.csv:6:3", "second row");
    }

    @Test
    void aMemberThatIsSpeltInTwoWaysIsPointedOut() {
        String text = "week,Shops,sales~a,Oban,1~a,Mull,2~b,oban,3~b,Mull,4";
        assertThat(shops().table(text).fault()).contains("no row for sales[oban] (it has one for \"sales[Oban]\")");
        assertThat(shops().withDefaultZero().table(text).notes())
                .contains("\"Oban\", \"oban\" are read as two members");
    }

    @Test
    void membersMayHoldCommasAndMonthsHaveNumbers() {
        assertThat(shops().given("Shops", List.of("Oban, pier", "Mull"))
                        .table("sales[Mull],sales[Oban, pier]~2,1")
                        .scenarios())
                .containsExactly("1 2");
        assertThat(new Readout(folder, "flow[Hours]")
                        .hours(12)
                        .withDefaultZero()
                        .table("Year,Dec,January~1990,12,1~1991,13,2", file -> file.withName("flow"))
                        .scenarios())
                .startsWith("1990: 1 0 0 0 0 0 0 0 0 0 0 12");
    }

    @Test
    void aRowOfColumnFormatsIsPassedOver() {
        assertThat(demand().table("agency\tdate\tdemand~5s\t20d\t14n~X\t2024-01-01\t7~X\t2024-01-02\t8")
                        .scenarios())
                .containsExactly("2024-01-01: 7", "2024-01-02: 8");
    }

    @Test
    void aPackedFileIsUnpackedAndMustBeWhole() throws IOException {
        Path packed = folder.resolve("t.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write("demand\n1\n2\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(demand().file(DataFile.of(packed)).scenarios()).containsExactly("1", "2");
        byte[] bytes = Files.readAllBytes(packed);
        Files.write(packed, Arrays.copyOf(bytes, bytes.length - 9));
        assertThat(demand().file(DataFile.of(packed)).fault()).contains("t.csv.gz: ", "cut short");
    }

    @Test
    void theLimitOnColumnsIsTheStatedOne() {
        assertThat(demand().table("demand" + ",x".repeat(16_383) + "~5" + ",1".repeat(16_383))
                        .scenarios())
                .containsExactly("5");
        assertThat(demand().table("demand" + ",x".repeat(16_384) + "~5" + ",1".repeat(16_384))
                        .fault())
                .contains("t1.csv:1: ", "limit of 16,384 columns");
    }
}
