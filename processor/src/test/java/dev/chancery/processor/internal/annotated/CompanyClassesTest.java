package dev.chancery.processor.internal.annotated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.data.DataException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models on classes that were not written for them: with parents, helpers, optional members and references both ways. */
class CompanyClassesTest {
    private static final String WARDS = """
            @ChanceModel
            @Minimize("sum(w in wards, k in w.nurses where w.active) k.rate * hours[k]")
            @Constraint(name = "cover", each = "w in wards where w.active", value = "sum(k in w.nurses) hours[k] >= w.need * size(w.nurses)")
            @Constraint(name = "shut", each = "w in wards, k in w.nurses where not w.active", value = "hours[k] == 0")
            @Constraint(name = "idle", each = "w in wards, v in wards, k in v.nurses where k not in w.nurses and w.need > 99", value = "hours[k] == 0")
            public record M(List<Ward> wards) {

                @Decisions interface Plan { @Decision(min = "0", max = "9") double hours(Nurse nurse); }
                static final class Ward {
                    final List<Nurse> nurses = new ArrayList<>();
                    boolean active = true;
                    OptionalDouble need = OptionalDouble.of(5);
                    @Override public String toString() { return "Ward" + nurses; }
                }
                static final class Nurse {
                    @Key private final String badge;
                    final Ward ward;
                    final Optional<Double> rate;
                    Nurse(String badge, Ward ward, Double rate) {
                        this.badge = badge; this.ward = ward; this.rate = Optional.ofNullable(rate); ward.nurses.add(this);
                    }
                    String getBadge() { return badge; }
                    @Override public String toString() { return "Nurse" + ward; }
                }
                public List<Ward> closedWards() { throw new IllegalStateException(); }
                public List<Ward> component1() { return wards; }
                public static String run(String fault) {
                    Ward open = new Ward();
                    Ward shut = new Ward();
                    shut.active = false;
                    Nurse first = new Nurse("N1", open, 2.0);
                    new Nurse(fault.equals("twin") ? "N1" : "N2", open, fault.equals("empty") ? null : 3.0);
                    new Nurse("N3", shut, 1.0);
                    MModel.Solution plan = MModel.solve(new M(List.of(open, shut)));
                    return List.of(plan.objective(), plan.decisions().hours(first), plan.cover(open), plan.result().snapshot().get("variables")).toString();
                }
            }
            """;

    @TempDir
    Path folder;

    private Compilation compiled(String text) throws IOException {
        Compilation compilation = new Compilation(folder).add("app", "M", text);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        return compilation;
    }

    @Test
    void flagsNestedCollectionsAndOptionalsWorkBesideUnusedMethods() throws Exception {
        Compilation wards = compiled(WARDS);
        assertThat(wards.call(""))
                .isEqualTo(
                        "[21.0, 9.0, RowOutcome[name=cover[Ward#1], slack=0.0, price=3.0], {hours={N1=9.0, N2=1.0, N3=0.0}}]");
        assertThatThrownBy(() -> wards.call("empty"))
                .cause()
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Nurse.rate of N2 (element 2 of Nurse) is empty");
        assertThatThrownBy(() -> wards.call("twin"))
                .cause()
                .hasMessageContaining("the @Key of element 2 of Nurse is \"N1\", as is that of element 1");
    }

    /** The base is compiled apart, and is no model itself. */
    @Test
    void aSubclassInheritsDeclarationsAndDecisions() throws Exception {
        Compilation compilation = new Compilation(folder).add("lib", "Base", """
                @Maximize("made + 2 * bought")
                @Constraint("made <= room")
                @Constraint(name = "budget", value = "bought <= 3")
                public abstract class Base {
                    public double room = 10;
                    @Decisions public interface Plan { @Decision(min = "0") double made(); @Decision(min = "0") double bought(); }
                }
                """);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        compilation.add("app", "M", """
                @ChanceModel
                public class M extends lib.Base {
                    @Constraint(name = "law", value = "made + bought <= 14") interface Regulated {}
                    @ChanceModel
                    @Maximize("made + 2 * bought + hired")
                    @Constraint(name = "budget", value = "bought <= 5")
                    @Constraint("hired <= 1")
                    static class Richer extends M implements Regulated {
                        @Decisions interface More { double hired(); }
                    }
                    public M() {}
                    public static String run(String unused) {
                        RicherModel.Solution richer = RicherModel.solve(new Richer());
                        return List.of(MModel.solve(new M()).decisions().bought(), MModel.solve(new M()).objective(), richer.objective(), richer.made(),
                                richer.decisions().hired(), richer.constraint2().price(), richer.constraint3().slack()).toString();
                    }
                }
                """);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        assertThat(compilation.call("")).isEqualTo("[3.0, 16.0, 20.0, 9.0, 1.0, 1.0, 1.0]");
    }

    @Test
    void aCollectionThatIsNotNamedYieldsToOneThatIsStored() throws Exception {
        assertThat(compiled("""
                @ChanceModel
                @Maximize("take[best]")
                @Constraint(each = "s in spares", value = "take[best] <= limits[s]")
                public record M(List<Item> items, Item best, Optional<List<String>> spares, Map<String, Optional<Integer>> limits) {
                    record Item(int id) {}
                    @Decisions interface Plan { @Decision(min = "0") double take(Item item); }
                    public List<Item> component1() { return List.of(); }
                    public static String run(String unused) {
                        M problem = new M(List.of(new Item(1), new Item(2)), new Item(2), Optional.of(List.of("a")), Map.of("a", Optional.of(4)));
                        return MModel.definition().build(MModel.data(problem).dataSource()).solve().plan().toString();
                    }
                }
                """).call("")).isEqualTo("{take[Item[id=1]]=0.0, take[Item[id=2]]=4.0}");
    }

    @Test
    void twoCollectionsThatTheTextNamesAreStillAmbiguous() throws IOException {
        assertThat(new Compilation(folder).add("app", "M", """
                @ChanceModel
                @Maximize("sum(a in left) take[a] + size(right)")
                public record M(List<String> left, List<String> right) {
                    @Decisions interface Plan { double take(String item); }
                }
                """).run(new ChanceModelProcessor()))
                .first()
                .asString()
                .contains("could go with any of the sets left, right");
    }
}
