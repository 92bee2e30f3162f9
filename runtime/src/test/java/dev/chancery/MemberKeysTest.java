package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.study.Plan;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own objects as members, whatever their toString does. */
class MemberKeysTest {
    @TempDir
    Path folder;

    /** It prints its ward, which prints its nurses. */
    private static final class Nurse {
        private final AtomicInteger printed;
        private final List<Nurse> ward;

        Nurse(List<Nurse> ward, AtomicInteger printed) {
            this.ward = ward;
            this.printed = printed;
            ward.add(this);
        }

        @Override
        public String toString() {
            printed.incrementAndGet();
            return "Nurse in " + ward;
        }
    }

    private record Person(String name, int id) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final class Silent {}

    /** The members work 1, 2, 3 and so on hours. */
    private static Model rota(List<?> members) {
        Model model = new Model("Rota", Scenarios.equallyLikely(2));
        Sum hours = new Sum();
        for (int i = 0; i < members.size(); i++) {
            Variable own = model.integer(Name.of("hours", members.get(i)), 0, 9);
            Recourse extra = model.recourse(Name.of("extra", members.get(i)), 0, 9);
            model.chance(Name.of("needs", members.get(i)), 0.5, own.plus(extra).atLeast(Expression.random(i + 1, 99)));
            model.constraint(Name.of("most", members.get(i)), own.atMost(8));
            hours.add(own).add(9, model.expect(extra));
        }
        model.minimize("all", hours.total());
        return model;
    }

    @Test
    void equalTextsAreNumberedAndOthersKept() {
        Result result = rota(List.of(
                        new Person("Smith", 1),
                        new Person("Jones", 2),
                        new Person("Smith", 3),
                        new Person("Smith#1", 4)))
                .solve();
        assertThat(result.toJson()).contains("\"hours\":{\"Smith#1'\":1,\"Jones\":2,\"Smith#3\":3,\"Smith#1\":4}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv"})
    void aPlanOfObjectsWithoutTextIsReadBackForOthersLikeThem(String file) {
        rota(List.of(new Silent(), new Silent())).solve().write(folder.resolve(file));
        assertThat(Plan.read(folder.resolve(file)).valuesFor(rota(List.of(new Silent(), new Silent()))))
                .extractingFromEntries(entry -> entry.getKey() + " " + entry.getValue())
                .containsExactly("hours[Silent#1] 1.0", "hours[Silent#2] 2.0");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "DECOMPOSITION", "CVAR"})
    void aSolveCallsNoToStringAndOutputSurvivesOneThatNeverEnds(Method method) {
        AtomicInteger printed = new AtomicInteger();
        List<Nurse> ward = new ArrayList<>();
        Result result = rota(List.of(new Nurse(ward, printed), new Nurse(ward, printed)))
                .solve(SolveOptions.defaults().withMethod(method));
        result.rows();
        assertThat(printed).hasValue(0);
        assertThat(result.model().variables().get(1).name().index().get(0)).isSameAs(ward.get(1));
        assertThat(result.model().variables().get(1)).hasToString("hours[Nurse#2]");
        result.writeReport(folder.resolve("plan.html"));
        result.model().export(folder.resolve("plan.lp"));
        assertThat(folder.resolve("plan.lp")).content().contains("hours(Nurse");
    }

    @Test
    void aNameTravelsWithItsKeys() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(
                    rota(List.of(new Silent(), new Silent())).variables().get(1).name());
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject()).hasToString("hours[Silent#2]");
        }
    }
}
