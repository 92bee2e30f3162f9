package dev.chancery.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static Run finished(double seconds, double optimum) {
        return new Run(Run.Ending.FINISHED, seconds, optimum, optimum, 1, 50);
    }

    private static Run cutOff() {
        return new Run(Run.Ending.CUT_OFF, 30, 110, 99, 1, 50);
    }

    private static Comparison of(String name, Run own, Run bigM, Run highs) {
        return new Comparison("f", name, Map.of(Task.DEFAULT, own, Task.BIG_M, bigM, Task.HIGHS, highs));
    }

    @Test
    void aRivalThatIsCutOffGivesALowerBound() {
        assertThat(Report.speeds(List.of(of("a", finished(0.3, 100), cutOff(), finished(6, 100)))))
                .contains("| a | 0.300 s | 10.0% gap at 30 s | 6.0 s | - | - | at least 100 | 20 |")
                .contains("| all | 1 | 0 | at least 100 | 20 |");
    }

    @Test
    void theMeanCountsLossesAndLeavesOutEasyInstances() {
        String report = Report.speeds(List.of(
                of("won", finished(0.3, 100), cutOff(), cutOff()),
                of("lost", cutOff(), cutOff(), finished(7.5, 100)),
                of("easy", finished(0.001, 100), finished(9, 100), cutOff())));
        assertThat(report).contains("| loss, 1.00 | loss, 0.25 |").contains("| all | 2 | 1 | 10 | 5.00 |");
    }

    @Test
    void theStandingsCountEveryInstanceAndShowTheLosses() {
        Standings standings = new Standings(
                List.of(
                        of("won", finished(0, 100), cutOff(), cutOff()),
                        of("lost", cutOff(), cutOff(), finished(7.5, 100))),
                24);
        assertThat(standings.table())
                .contains("| default | 2 | 1 | 4.0 s | 0 | 10.0% |", "| big-m | 2 | 0 | 24.0 s | 0 | 10.0% |");
        assertThat(standings.losses())
                .contains("| lost | 10.0% gap at 30 s | highs | 7.5 s |")
                .doesNotContain("won");
        assertThat(new ProofPlot(standings).svg()).contains("default: 1", "big-m: 0", "instances proved, of 2");
    }

    @Test
    void aPlanBelowAnotherRunsBoundIsAFault() {
        assertThat(of("a", finished(1, 100), cutOff(), finished(1, 100)).faults())
                .isEmpty();
        assertThat(of("a", finished(1, 101), cutOff(), finished(1, 100)).faults())
                .containsExactly("a: default proved a cost of at least 101.0, but highs found 100.0.");
    }
}
