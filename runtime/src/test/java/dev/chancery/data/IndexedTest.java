package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.ModelException;
import dev.chancery.Name;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IndexedTest {
    private final IndexSet<Integer> days = IndexSet.range("Days", 1, 3);
    private final IndexSet<String> sizes = IndexSet.of("Sizes", "S", "M");

    @Test
    void rangesHoldWholeNumbers() {
        assertThat(IndexSet.range("R", -1, 1)).containsExactly(-1, 0, 1);
        assertThat(IndexSet.range("R", 1, -5)).isEmpty();
        assertThat(IndexSet.range("R", 1, 0.07 * 100).size()).isEqualTo(7);
        assertThatThrownBy(() -> IndexSet.range("R", 1, 2.5)).hasMessageContainingAll("R runs from 1 to 2.5", "floor");
        assertThatThrownBy(() -> IndexSet.range("R", 1, 1e12)).hasMessageContaining("ten million");
        assertThatThrownBy(() -> IndexSet.range("R", 1, Double.NaN)).isInstanceOf(ModelException.class);
    }

    @Test
    void numbersAreMembersByValue() {
        assertThat(days.member(2.0)).isEqualTo(2);
        assertThat(days.contains(2.5)).isFalse();
        assertThat(IndexSet.same(List.of("a", 3L), List.of("a", 3.0))).isTrue();
        assertThat(IndexSet.same(3, "3")).isFalse();
        assertThatThrownBy(() -> IndexSet.of("Twice", 1, 1L)).hasMessageContaining("Twice lists 1 twice");
    }

    @Test
    void aTupleMayStandForSeveralIndices() {
        Indexed<String> stock = Indexed.over("stock", sizes, days);
        stock.put("late", "M", 3);
        stock.put("early", List.of("S", 1));
        assertThat(stock.get(List.of("M", 3.0))).isEqualTo("late");
        assertThat(stock.name(List.of("M", 3.0))).isEqualTo(Name.of("stock", "M", 3));
        assertThat(stock.toMap())
                .containsExactly(Map.entry(List.of("S", 1), "early"), Map.entry(List.of("M", 3), "late"));
    }

    @Test
    void anIndexThatLeavesItsSetIsAnError() {
        Indexed<String> stock = Indexed.over("stock", sizes, days);
        assertThatThrownBy(() -> stock.get("M", 0.0))
                .isExactlyInstanceOf(ModelException.class)
                .hasMessageStartingWith("stock[M, 0] has the index 0, which is not in Days. That set runs from 1 to 3");
        assertThatThrownBy(() -> stock.get("S", 4)).hasMessageContaining("not in Days");
        assertThatThrownBy(() -> stock.get("M")).hasMessageContaining("Index it by 2 members");
        assertThatThrownBy(() -> stock.get("M", 1)).hasMessageContaining("stock[M, 1] does not exist");
    }

    @Test
    void raggedIndicesNeedNoSets() {
        Indexed<String> carried = Indexed.sparse("carried");
        carried.put("x", 2, 1);
        assertThat(carried.get(2.0, 1)).isEqualTo("x");
        assertThatThrownBy(() -> carried.get(1, 2)).hasMessageContaining("carried[1, 2] does not exist");
    }

    @Test
    void refusesAProductTooLargeToHold() {
        IndexSet<Integer> many = IndexSet.range("Many", 1, 1_000_000);
        assertThatThrownBy(() -> Indexed.over("x", many, many)).hasMessageContaining("the limit is 50 million");
    }
}
