package dev.chancery.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Scenarios;
import dev.chancery.Variable;
import dev.chancery.benchmarks.internal.instances.Catalogue;
import dev.chancery.benchmarks.internal.instances.Instance;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkCommandTest {
    @Test
    void everySolverFindsTheOptimumOfAFolderAndResultsAreKept(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pack.ccp"), """
                set Items = 1..3;
                random size[Items];
                var take[Items]: binary;
                maximize value: 7 + sum(i in Items) 10 * i * take[i];
                chance fits: prob { sum(i in Items) size[i] * take[i] <= 6 } >= 0.75;
                """);
        Files.writeString(folder.resolve("pack-few.json"), "{\"size\": [[2, 3, 4], [2, 4, 4], [1, 3, 5], [9, 9, 9]]}");
        StringWriter first = new StringWriter();
        String[] arguments = {folder.toString(), "--results", folder.toString(), "--jobs", "2", "--resume"};
        assertThat(BenchmarkCommand.run(new PrintWriter(first), arguments)).isZero();
        for (Task solver : Task.SOLVERS) {
            Run run = Run.from(new Results(folder).read("pack-few", solver).orElseThrow());
            assertThat(run.finished()).as("%s", solver).isTrue();
            assertThat(run.cost()).as("%s", solver).isCloseTo(-47, within(1e-6));
        }
        assertThat(first.toString()).contains("multi-disjunctive");
        StringWriter second = new StringWriter();
        assertThat(BenchmarkCommand.run(new PrintWriter(second), arguments)).isZero();
        assertThat(second).hasToString(first.toString());
    }

    @Test
    void mixingLiftsTheBoundToTheQuantile() {
        // The relaxation has x = d (1 - z) for d = 30 and 60 with the z summing to 1, so x = 20. The optimum is 30.
        Model model = new Model("Stock", Scenarios.equallyLikely(2));
        Variable stock = model.real("stock", 0, 100);
        model.minimize("held", stock);
        model.chance("service", 0.5, stock.atLeast(Expression.random(30, 60)));
        assertThat(RootGains.measure(BigM.of(model), 600).getProperty("mixing")).startsWith("50.0% (");
    }

    @Test
    void anInstanceDependsOnItsSeedAlone() throws IOException {
        assertThat(Catalogue.instances("full", 1)).extracting(Instance::name).doesNotHaveDuplicates();
        Instance instance = Catalogue.instances("full", 1).get(0);
        double[] costs = BigM.of(instance.model().get()).program().cost;
        assertThat(BigM.of(instance.model().get()).program().cost).isEqualTo(costs);
        assertThat(BigM.of(instance.warmUp().get()).program().cost).isNotEqualTo(costs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"resource-planning-plain", "resource-planning-recovery", "holding-cost"})
    void thePeersGetALinearDeterministicEquivalent(String name) throws IOException {
        Model model = Catalogue.instances("full", 1).stream()
                .filter(instance -> instance.name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .model()
                .get();
        BigM bigM = BigM.of(model);
        assertThat(bigM.isLinear()).isTrue();
        assertThat(bigM.program().size())
                .isGreaterThan(model.variables().size() + 10 * model.scenarios().count());
    }
}
