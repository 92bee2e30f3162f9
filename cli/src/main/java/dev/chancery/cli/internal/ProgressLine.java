package dev.chancery.cli.internal;

import dev.chancery.Progress;
import dev.chancery.internal.model.verify.Gaps;
import dev.chancery.internal.numeric.Figures;
import java.io.PrintStream;
import java.util.function.Consumer;

/** One line on a terminal that is rewritten during a long solve, and erased at its end. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final double SECONDS_BETWEEN = 0.2;
    /** A line that wraps could not be rewritten. */
    private static final int MOST_CHARACTERS = 79;

    private final PrintStream terminal;
    private double due = 1;
    private int shown;

    ProgressLine(PrintStream terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(Progress progress) {
        if (progress.seconds() < due) {
            return;
        }
        due = progress.seconds() + SECONDS_BETWEEN;
        boolean hasGap = Double.isFinite(progress.objective()) && Double.isFinite(progress.bound());
        String line = Figures.seconds(progress.seconds()) + "  best " + Figures.number(progress.objective())
                + "  bound " + Figures.number(progress.bound())
                + (hasGap ? "  gap " + Figures.gap(Gaps.relative(progress.objective(), progress.bound())) : "")
                + "  " + Figures.count(progress.nodes(), "node");
        line = line.substring(0, Math.min(MOST_CHARACTERS, line.length()));
        terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        shown = Math.max(shown, line.length());
    }

    @Override
    public void close() {
        if (shown > 0) {
            terminal.print("\r" + " ".repeat(MOST_CHARACTERS) + "\r");
        }
    }
}
