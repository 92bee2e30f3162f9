package dev.chancery.internal.solver.sensitivity;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.concurrent.Deadline;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.NamedRow;
import dev.chancery.internal.model.verify.Prices;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.ScipException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rate at which the objective changes as a row's right side rises. With a plan's whole numbers and dropped scenarios
 * held, what is left is a convex program, whose least cost v is convex in the right sides. The price is v's derivative
 * from the right. Where the optimum is degenerate that is the greatest of many multipliers, and a solver returns any.
 */
public final class ShadowPrices {
    private static final double LEAST_SECONDS = 1;
    private static final double SHARE_OF_SOLVE = 0.25;

    /** What they may take of a solve whose time has run out. */
    private static final double OVERTIME = 0.2;

    /** A model with more rows than this for each second is not even restated. */
    private static final double ROWS_A_SECOND = 20_000;

    private final Answer answer;
    private final Deadline deadline;
    private final AtomicReferenceArray<@Nullable Double> found;

    private ShadowPrices(Answer answer, Deadline deadline) {
        this.answer = answer;
        this.deadline = deadline;
        found = new AtomicReferenceArray<>(answer.solution().readings().rows().size());
    }

    /** The prices that can be had without adding much to the time of the solve, which had so many seconds left. */
    public static Prices inPassing(Answer answer, double secondsLeft) {
        double seconds = Math.min(LEAST_SECONDS + SHARE_OF_SOLVE * answer.seconds(), Math.max(OVERTIME, secondsLeft));
        return new Prices(() -> compute(answer, new Deadline(seconds, () -> false)));
    }

    /** The prices that can be had within the options' limit. Those that the answer has already are kept. */
    public static Prices within(Answer answer, SolveOptions options) {
        double[] prices = compute(answer, new Deadline(options));
        Arrays.setAll(prices, r -> Double.isNaN(prices[r]) ? answer.prices().of(r) : prices[r]);
        return new Prices(() -> prices);
    }

    private static double[] compute(Answer answer, Deadline deadline) {
        if (!answer.hasSolution() || !answer.hasSlopes()) {
            return new double[0];
        }
        ShadowPrices prices = new ShadowPrices(answer, deadline);
        return deadline.await(prices::run, prices::soFar);
    }

    private double[] run() {
        List<NamedRow> rows = answer.solution().readings().rows();
        double[] slacks = answer.solution().readings().slacks();
        BitSet movable = movableColumns();
        List<Integer> open = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            Relation row = rows.get(r).relation();
            if (slacks[r] == Double.POSITIVE_INFINITY) {
                found.set(r, 0.0);
            } else if (holdsAny(row.body(), movable)) {
                open.add(r);
            } else {
                boolean blocked = row.equality() || (row.rightSide() < 0 && slacks[r] == 0);
                found.set(r, blocked ? answer.model().sign() * Double.POSITIVE_INFINITY : 0);
            }
        }
        try {
            if (!open.isEmpty() && open.size() <= ROWS_A_SECOND * deadline.secondsLeft()) {
                solveFor(open);
            }
        } catch (SearchStopped | ScipException | ModelException unfinished) {
            return soFar(); // The rest stay unknown: the plan does not depend on them.
        }
        return soFar();
    }

    /** The real decisions, and the atoms that depend on one. */
    private BitSet movableColumns() {
        BitSet movable = new BitSet();
        List<Column> columns = answer.model().columns();
        for (int i = 0; i < columns.size(); i++) {
            Atom atom = columns.get(i).atom();
            movable.set(
                    i,
                    atom == null
                            ? !columns.get(i).integer()
                            : atom.arguments().stream().anyMatch(argument -> holdsAny(argument, movable)));
        }
        return movable;
    }

    private static boolean holdsAny(Linear linear, BitSet columns) {
        return IntStream.range(0, linear.size()).anyMatch(k -> columns.get(linear.column(k)));
    }

    private void solveFor(List<Integer> open) {
        HeldModel held = new HeldModel(answer, open, deadline::mustStop);
        if (!HeldProgram.fits(held, deadline.secondsLeft())) {
            return;
        }
        try (HeldProgram program = new HeldProgram(held, deadline::mustStop)) {
            new RightSlopes(
                            program,
                            held.loosens,
                            (shift, slope) -> found.set(open.get(shift), held.price(shift, slope)))
                    .find();
        }
    }

    private double[] soFar() {
        return Vectors.of(found.length(), r -> Objects.requireNonNullElse(found.get(r), Double.NaN));
    }
}
