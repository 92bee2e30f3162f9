package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.Expression;
import dev.chancery.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    private DataSource file;

    @BeforeEach
    void writeData(@TempDir Path folder) throws IOException {
        file = DataSource.read(Files.writeString(folder.resolve("ferries.json"), Ferries.JSON));
    }

    @Test
    void bindsEachKindOfDeclaration() {
        Ferries ferries = new Ferries(file);
        assertThat(ferries.ports).containsExactly("Oban", "Mull", "Iona");
        assertThat(ferries.routes).containsExactly(List.of("Oban", "Mull"), List.of("Mull", "Iona"));
        assertThat(ferries.home).isEqualTo("Mull");
        assertThat(ferries.fare.get("Mull", "Iona")).isEqualTo(2.5);
        assertThat(ferries.seats.get(List.of("Oban", "Mull"))).isEqualTo(90);
        assertThat(ferries.data.scenarios().count()).isEqualTo(2);
        assertThat(ferries.riders.get("Mull").value(0)).isEqualTo(20);
        assertThat(ferries.riders.get("Mull").value(1)).isEqualTo(2);
    }

    @Test
    void defaultsFillTheGapsFromEarlierValues() {
        Ferries ferries = new Ferries(with("crew", "{'2': 5}"));
        assertThat(ferries.seats.get("Mull", "Iona")).isEqualTo(25);
        assertThat(ferries.crew.get(1)).isEqualTo(3);
        assertThat(ferries.crew.get(2)).isEqualTo(5);
        assertThat(ferries.riders.get("Iona").value(0)).isEqualTo(30);
        assertThat(ferries.riders.get("Iona").value(1)).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fares  | 1                          | named 'fares'. Did you mean 'fare'?
            wnid   | 1                          | Did you mean 'wind'?
            zzz    | 1                          | It takes Ports, Routes, home
            Days   | [1]                        | Days is defined by the model
            Ports  | ['a', 'a']                 | Ports lists 'a' twice
            Ports  | ['1', 1]                   | Ports lists 1 twice
            Ports  | [1.5]                      | a member of Ports is 1.5
            Ports  | [9007199254740993]         | up to 15 digits
            Ports  | 3                          | the set Ports is 3
            Routes | [['Oban']]                 | Give an array of 2 members
            Routes | [['Oban', 'Mul']]          | 'Mul', which is not in Ports. Did you mean 'Mull'?
            home   | Skye                       | home names 'Skye', which is not in Ports
            fare   | [1]                        | fare is an array of 1 value, but Routes has 2 members
            fare   | [1, -2]                    | fare[Mull, Iona] is -2, but must be at least 0
            fare   | [1, '2']                   | is the text '2', but must be a number
            fare   | [1, NaN]                   | fare[Mull, Iona] is NaN
            fare   | [1, true]                  | fare[Mull, Iona] is true
            fare   | {'Oban': {'Mull': 1}}      | fare[Mull, Iona] is missing
            fare   | {'Oban': {'Iona': 1}}      | ('Oban', 'Iona'), which is not in Routes
            fare   | {'Oban': 1}                | Nest one object for each part of Routes
            seats  | [1, 1.5]                   | must be a whole number
            seats  | [400, 251]                 | seats[Mull, Iona] is 251, but must be at most 250
            crew   | {'1': 1, '1': 2}           | crew[1] is given twice
            crew   | {'3': 1}                   | not in Days. That set runs from 1 to 2
            wind   | [1, null]                  | wind in scenario 2 is null
            wind   | [[1], [2]]                 | wind in scenario 1 is an array of 1 value
            wind   | []                         | wind has no scenarios
            wind   | 4                          | one entry for each scenario
            riders | [[1, 2, 3]]                | riders has 1 scenario, but wind (at
            riders | [[1, 2, 3], [1]]           | riders in scenario 2 is an array of 1 value
            probability | [0.7, 0.2]            | probability sums to 0.9, not 1
            probability | [1.5, -0.5]           | probability of scenario 2 is -0.5
            probability | [1]                   | probability has 1 scenario
            frequency   | [0, 0]                | frequency sums to 0
            """)
    void namesTheFault(String name, String value, String expected) {
        assertThatThrownBy(() -> new Ferries(with(name, value)))
                .isInstanceOf(DataException.class)
                .hasMessageStartingWith("--set " + name + ": ")
                .hasMessageContaining(expected.replace('\'', '"'));
    }

    @Test
    void namesWhatIsMissingOrDoubled() {
        assertThatThrownBy(() -> new Ferries(DataSource.empty())).hasMessageContaining("does not give the set Ports");
        assertThatThrownBy(() -> new Ferries(DataSource.of(Map.of("Ports", List.of(), "Routes", List.of()))))
                .hasMessageContaining("does not give the param home");
        assertThatThrownBy(() -> new Ferries(file.and(DataSource.ofJsonValue("home", "Oban"))))
                .hasMessageContainingAll("home is given twice", "ferries.json:4:10");
    }

    @Test
    void weighsScenariosOneWayOnly() {
        DataSource probable = with("probability", "[0.5, 0.5]");
        DataSource frequency = DataSource.ofJsonValue("frequency", "[1, 3]");
        Scenarios scenarios = new Ferries(probable.overriddenBy(frequency)).data.scenarios();
        assertThat(scenarios.probability(1)).isEqualTo(0.75);
        assertThatThrownBy(() -> new Ferries(probable.and(frequency))).hasMessageContaining("both frequency and");
    }

    @Test
    void aDeclaredNameIsNoWeight() {
        Binder data = new Binder(
                DataSource.of(Map.of("frequency", new double[] {49, 51})), List.of(Declaration.random("frequency")));
        assertThat(data.scenarios().probability(0)).isEqualTo(0.5);
        assertThat(data.input("frequency").random().value(1)).isEqualTo(51);
    }

    @Test
    void checksDefaultsAndForgivesRounding() {
        Binder data = new Binder(DataSource.empty(), List.of(Declaration.param("n"), Declaration.random("r")));
        assertThat(data.input("n").whole().orElse(0.07 * 100).number()).isEqualTo(7);
        assertThat(data.input("n").atLeast(0.1 + 0.2).orElse(0.3).number()).isEqualTo(0.3);
        assertThat(data.input("r").orElse(4).random().value()).isEqualTo(4);
        assertThat(data.input("n").orElseMember(index -> 2.0).member(IndexSet.range("Days", 1, 2)))
                .isEqualTo(2);
        assertThatThrownBy(() -> data.input("n").atLeast(1).orElse(0).number())
                .hasMessageStartingWith("The default of n is 0, but must be at least 1");
    }

    @Test
    void everyStatedLimitHolds() {
        Binder data = new Binder(DataSource.ofJsonValue("r", "[1, 4]"), List.of(Declaration.random("r")));
        assertThat(data.input("r").within(IndexSet.of("Squares", 4, 1)).random().value(1))
                .isEqualTo(4);
        assertThatThrownBy(() ->
                        data.input("r").within(IndexSet.range("Days", 1, 3)).random())
                .hasMessageContaining("r in scenario 2 is 4, but must be a member of Days");
        assertThatThrownBy(() -> data.input("r").atMost(1).atMost(9).random()).hasMessageContaining("at most 1");
        assertThatThrownBy(() -> data.input("r").atLeast(2).atLeast(0).random()).hasMessageContaining("at least 2");
    }

    @Test
    void aSubsetTakesItsMembersFromItsParent() {
        Ferries ferries = new Ferries(file);
        Binder data = new Binder(
                DataSource.of(Map.of("Hubs", List.of("Skye"), "Night", List.of(List.of("Mull", "Iona")))),
                List.of(Declaration.set("Hubs"), Declaration.set("Night")));
        Indexed<String> ship = Indexed.over("ship", data.subset("Night", ferries.routes));
        ship.put("small", "Mull", "Iona");
        assertThat(ship.toMap()).containsOnlyKeys(List.of(List.of("Mull", "Iona")));
        assertThatThrownBy(() -> data.subset("Hubs", ferries.ports))
                .hasMessageContaining("Hubs names \"Skye\", which is not in Ports");
    }

    @Test
    void takesJavaValuesAndCopiesThem() {
        record Port(String name) {}
        Port east = new Port("east");
        Port west = new Port("west");
        double[][] riders = {{1, 2}, {3, 4}};
        DataSource source = DataSource.of(Map.of(
                "Ports", List.of(east, west),
                "Routes", List.of(List.of(east, west)),
                "home", west,
                "fare", Map.of(List.of(east, west), 0.1f),
                "crew", Map.of(2L, 8),
                "wind", new int[] {5, 6},
                "riders", riders));
        riders[1][0] = 99;
        Ferries ferries = new Ferries(source);
        Expression eastRiders = ferries.riders.get(east);
        assertThat(ferries.home).isSameAs(west);
        assertThat(ferries.fare.get(east, west)).isEqualTo(0.1);
        assertThat(ferries.crew.get(2)).isEqualTo(8);
        assertThat(eastRiders.value(1)).isEqualTo(3);
    }

    @Test
    void refusesAJavaValueThatContainsItself() {
        List<Object> loop = new ArrayList<>();
        loop.add(loop);
        assertThatThrownBy(() -> DataSource.of(Map.of("fare", loop))).hasMessageContaining("fare is nested more than");
    }

    private DataSource with(String name, String json) {
        return file.overriddenBy(DataSource.ofJsonValue(name, json.replace('\'', '"')));
    }
}
