package dev.chancery.internal.numeric.conic;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The directions from one iterate, which share a factorisation. In scaled terms both s and z are the point lambda. */
final class NewtonStep {
    /** A product within this factor of the target is near enough to the central path. */
    private static final double BAND = 10;

    private final ConeProgram program;
    private final NewtonSystem system;
    private final Iterate from;
    private final @Nullable ConeScaling[] scalings;
    private final double[] stretches;
    private final double[] lambda;

    /** A direction, and the changes of s and z in scaled terms. */
    final class Direction {
        final double[] dx;
        final double[] ds = new double[lambda.length];
        final double[] dz = new double[lambda.length];
        final double[] scaledS = new double[lambda.length];
        final double[] scaledZ = new double[lambda.length];

        Direction(double[] dx) {
            this.dx = dx;
        }

        /** The longest step that keeps s and z in their cones; it may be infinite. */
        double reach() {
            double steepest = 0;
            for (int i = 0; i < lambda.length; i += program.width(i)) {
                for (double[] change : List.of(scaledS, scaledZ)) {
                    steepest = Math.max(
                            steepest,
                            scalings[i] != null
                                    ? ConeScaling.steepness(three(lambda, i), three(change, i))
                                    : lambda[i] == 0 ? 0 : -change[i] / lambda[i]);
                }
            }
            return 1 / steepest;
        }

        Iterate taken(double length) {
            return new Iterate(
                    program, moved(from.x, dx, length), moved(from.s, ds, length), moved(from.z, dz, length));
        }
    }

    NewtonStep(ConeProgram program, NewtonSystem system, Iterate from, Pace pace) {
        this.program = program;
        this.system = system;
        this.from = from;
        scalings = new ConeScaling[from.s.length];
        stretches = new double[from.s.length];
        lambda = new double[from.s.length];
        for (int i = 0; i < lambda.length; i += program.width(i)) {
            if (program.lines.get(i).kind == ConeProgram.Kind.POSITIVE) {
                stretches[i] = Math.sqrt(from.s[i] / from.z[i]);
                lambda[i] = Math.sqrt(from.s[i] * from.z[i]);
            } else if (program.lines.get(i).kind == ConeProgram.Kind.CONE) {
                ConeScaling scaling = new ConeScaling(three(from.s, i), three(from.z, i));
                scalings[i] = scaling;
                put(stretches, i, scaling.stretches);
                // Each coordinate comes from the one of s and z in which it is not a difference of large numbers.
                double[] point = scaling.stretched(scaling.along(three(from.z, i)));
                point[0] = scaling.along(three(from.s, i))[0] / scaling.stretches[0];
                put(lambda, i, scaling.from(point));
            }
        }
        system.factor(from.x, Vectors.of(lambda.length, i -> stretches[i] * stretches[i]), scalings, pace);
    }

    /** The direction that removes the errors and brings each product s z to the target, allowing for a predictor's own. */
    Direction towards(double target, @Nullable Direction predictor) {
        double[] aim = new double[lambda.length];
        for (int i = 0; i < aim.length; i += program.width(i)) {
            if (scalings[i] != null) {
                double[] wanted = predictor == null
                        ? new double[3]
                        : Vectors.scaled(
                                -1, ConeScaling.product(three(predictor.scaledS, i), three(predictor.scaledZ, i)));
                wanted[0] += target;
                put(aim, i, moved(ConeScaling.quotient(wanted, three(lambda, i)), three(lambda, i), -1));
            } else if (lambda[i] > 0) {
                double curve = predictor == null ? 0 : predictor.scaledS[i] * predictor.scaledZ[i];
                aim[i] = (target - curve) / lambda[i] - lambda[i];
            }
        }
        return solve(aim);
    }

    /** Gondzio's corrector: the direction, bent so that after a step of this length no product is far from the target. */
    Direction centred(Direction given, double length, double target) {
        DoubleUnaryOperator lack = product ->
                Math.max(-BAND * target, Math.max(target / BAND, Math.min(BAND * target, product)) - product);
        double[] s = moved(lambda, given.scaledS, length);
        double[] z = moved(lambda, given.scaledZ, length);
        double[] aim = moved(given.scaledS, given.scaledZ, 1);
        for (int i = 0; i < aim.length; i += program.width(i)) {
            if (scalings[i] != null) {
                double[] wanted = ConeScaling.mapped(ConeScaling.product(three(s, i), three(z, i)), lack);
                put(aim, i, moved(three(aim, i), ConeScaling.quotient(wanted, three(lambda, i)), 1));
            } else if (lambda[i] > 0) {
                aim[i] += lack.applyAsDouble(s[i] * z[i]) / lambda[i];
            }
        }
        return solve(aim);
    }

    /** The direction in which the scaled changes of s and z sum to the aim. */
    private Direction solve(double[] aim) {
        int columns = from.x.length;
        double[] side = Arrays.copyOf(from.costErrors, columns + aim.length);
        for (int i = 0; i < aim.length; i += program.width(i)) {
            ConeScaling scaling = scalings[i];
            if (scaling == null) {
                side[columns + i] = stretches[i] * aim[i] - from.rowErrors[i];
            } else {
                double[] errors = scaling.along(three(from.rowErrors, i));
                put(side, columns + i, moved(scaling.stretched(scaling.along(three(aim, i))), errors, -1));
            }
        }
        double[] solution = system.solve(side);
        Direction direction = new Direction(Arrays.copyOf(solution, columns));
        for (int i = 0; i < aim.length; i += program.width(i)) {
            ConeScaling scaling = scalings[i];
            if (scaling == null) {
                direction.dz[i] = solution[columns + i];
                direction.scaledZ[i] = stretches[i] * direction.dz[i];
                direction.scaledS[i] = aim[i] - direction.scaledZ[i];
                direction.ds[i] = stretches[i] * direction.scaledS[i];
            } else {
                double[] scaledZ = scaling.stretched(three(solution, columns + i));
                double[] scaledS = moved(scaling.along(three(aim, i)), scaledZ, -1);
                put(direction.dz, i, scaling.from(three(solution, columns + i)));
                put(direction.scaledZ, i, scaling.from(scaledZ));
                put(direction.scaledS, i, scaling.from(scaledS));
                put(direction.ds, i, scaling.from(scaling.stretched(scaledS)));
            }
        }
        return direction;
    }

    private static double[] moved(double[] start, double[] change, double length) {
        double[] end = start.clone();
        Vectors.addScaled(end, length, change);
        return end;
    }

    private static double[] three(double[] all, int first) {
        return Arrays.copyOfRange(all, first, first + 3);
    }

    private static void put(double[] all, int first, double[] three) {
        System.arraycopy(three, 0, all, first, 3);
    }
}
