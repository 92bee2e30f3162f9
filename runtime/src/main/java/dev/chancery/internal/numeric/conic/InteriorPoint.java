package dev.chancery.internal.numeric.conic;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.numeric.sparse.SparseLdl;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Mehrotra's predictor-corrector method, from a point that need not be feasible. */
public final class InteriorPoint {
    private static final int MOST_STEPS = 90;
    private static final int MOST_IDLE_STEPS = 12;
    private static final int MOST_CORRECTORS = 3;
    private static final int CENTRING_STEPS = 6;
    private static final double STEP_SHARE = 0.98;

    /** An iterate with no greater error is near enough to the optimum to be called converged. */
    private static final double NEAR = 1e-6;

    /** Beyond these sizes of the factor, it does not start. */
    private static final double MOST_WORK = 3e10;

    private static final long MOST_TERMS = 60_000_000;

    private final ConeProgram program;
    private final NewtonSystem system;
    private final Pace pace;
    private final long degree;

    /**
     * Where the method ended.
     *
     * @param multipliers those of the last few iterates, latest first. The earlier ones prove less, but with more to spare
     * @param converged if not, the program may have no point or no optimum; the multipliers then tend to a proof of the former
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Estimate(double[] values, List<double[]> multipliers, boolean converged) {}

    private InteriorPoint(ConeProgram program, Pace pace) {
        this.program = program;
        this.pace = pace;
        program.equilibrate();
        system = new NewtonSystem(program);
        degree = program.lines.stream()
                        .mapToLong(line ->
                                line.kind == ConeProgram.Kind.CONE ? 1 : line.kind == ConeProgram.Kind.ZERO ? 0 : 3)
                        .sum()
                / 3;
    }

    /** Works until the relative error is this small, or stops falling. It uses the program up. None if that is too large. */
    public static Optional<Estimate> solve(ConeProgram program, double accuracy, Pace pace) {
        InteriorPoint method = new InteriorPoint(program, pace);
        SparseLdl factors = method.system.factors;
        return factors.work() > MOST_WORK || factors.terms() > MOST_TERMS
                ? Optional.empty()
                : Optional.of(method.run(accuracy));
    }

    private Estimate run(double accuracy) {
        Iterate now = start();
        Iterate best = now;
        Deque<Iterate> near = new ArrayDeque<>();
        int idle = 0;
        for (int step = 0; step < MOST_STEPS && best.error > accuracy && !pace.mustStop(); step++) {
            Iterate next = advance(now);
            if (Double.isNaN(next.error) || Math.max(Vectors.maxAbs(next.x), Vectors.maxAbs(next.z)) > 1e14) {
                break;
            }
            boolean gains = next.error < 0.9 * best.error || (best.error > NEAR && next.gap < 0.5 * now.gap);
            idle = gains ? 0 : idle + 1;
            now = next;
            best = next.error < best.error ? next : best;
            if (next.error <= NEAR) {
                near.push(next);
            }
            if (idle > (best.error > NEAR ? MOST_IDLE_STEPS : 1)) {
                break;
            }
        }
        boolean converged = best.error <= NEAR;
        Iterate last = !converged ? now : accuracy < NEAR / 1000 ? centred(best) : best;
        return new Estimate(
                Vectors.of(last.x.length, j -> last.x[j] * program.units[j]),
                Stream.concat(Stream.of(last), near.stream())
                        .map(each -> Vectors.of(
                                each.z.length, i -> each.z[i] * program.costUnit / program.lines.get(i).unit))
                        .toList(),
                converged);
    }

    /** The least-squares point of the rows, of which those with much room at 0 count little; s and z are on the path. */
    private Iterate start() {
        int columns = program.costs.length;
        List<ConeProgram.Line> lines = program.lines;
        double[] side = Vectors.of(columns + lines.size(), i -> i < columns ? 0 : lines.get(i - columns).side);
        double[] weights = lines.stream()
                .mapToDouble(line -> line.kind == ConeProgram.Kind.ZERO ? 0 : 1 + Math.pow(Math.min(0, line.side), 2))
                .toArray();
        system.factor(new double[columns], weights, new ConeScaling[lines.size()], pace);
        double[] x = Arrays.copyOf(pace.mustStop() ? side : system.solve(side), columns);
        double[] excess =
                lines.stream().mapToDouble(line -> line.times(x) - line.side).toArray();
        double room = Math.max(1, Math.max(-Vectors.min(excess), Vectors.maxAbs(x)));
        double[] s = new double[excess.length];
        double[] z = new double[excess.length];
        for (int i = 0; i < s.length; i += program.width(i)) {
            if (lines.get(i).kind != ConeProgram.Kind.ZERO) {
                s[i] = room + Vectors.maxAbs(Arrays.copyOfRange(excess, i, i + program.width(i)));
                z[i] = room / s[i];
            }
        }
        return new Iterate(program, x, s, z);
    }

    private Iterate advance(Iterate now) {
        NewtonStep step = new NewtonStep(program, system, now, pace);
        NewtonStep.Direction predictor = step.towards(0, null);
        double reached = Math.min(1, predictor.reach());
        double target = Math.pow(1 - reached, 3) * now.gap / Math.max(1, degree);
        NewtonStep.Direction corrected = step.towards(target, predictor);
        if (corrected.reach() < 0.1) {
            // Near the boundary the predictor's own term can point out of the cone; a step towards the path frees it.
            target = Math.max(target, 0.5 * now.gap / Math.max(1, degree));
            corrected = step.towards(target, null);
        }
        double length = Math.min(1, corrected.reach());
        for (int round = 0; round < MOST_CORRECTORS && length < 0.9; round++) {
            NewtonStep.Direction bent = step.centred(corrected, Math.min(1, 1.5 * length + 0.2), target);
            if (!(bent.reach() > 1.02 * length)) {
                break;
            }
            corrected = bent;
            length = Math.min(1, bent.reach());
        }
        // A short step shows that the boundary is near, and so keeps farther from it.
        return corrected.taken(Math.min(1, (STEP_SHARE - 0.2 * (1 - length)) * corrected.reach()));
    }

    /** Off the central path a point is only within the root of the gap from the optimum; on it, within the gap itself. */
    private Iterate centred(Iterate start) {
        Iterate now = start;
        for (int round = 0; round < CENTRING_STEPS && !pace.mustStop(); round++) {
            NewtonStep.Direction direction =
                    new NewtonStep(program, system, now, pace).towards(now.gap / Math.max(1, degree), null);
            Iterate next = direction.taken(Math.min(1, STEP_SHARE * direction.reach()));
            if (!(next.error < 2 * start.error + 1e-11)) {
                break;
            }
            now = next;
            // After a step this short beside the point, Newton's method leaves only its square.
            if (Math.max(Vectors.maxAbs(direction.scaledS), Vectors.maxAbs(direction.scaledZ))
                    < 0.01 * Math.sqrt(now.gap / Math.max(1, degree))) {
                break;
            }
        }
        return now;
    }
}
