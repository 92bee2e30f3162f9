package dev.chancery.benchmarks.internal;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.sat.CpSolverResponse;
import dev.chancery.SolveOptions;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Solves the big-M model with HiGHS or CP-SAT through OR-Tools. Building the request is not timed. */
final class Peers {
    private static final double GAP = SolveOptions.defaults().gap();
    private static final double NO_PLAN = Double.POSITIVE_INFINITY;

    private Peers() {}

    static boolean takes(Task peer, BigM bigM) {
        Problem program = bigM.program();
        return bigM.isLinear()
                && (peer != Task.CP_SAT || IntStream.range(0, program.size()).allMatch(program::isBinary));
    }

    static Run cpSat(BigM bigM, double limit) throws IOException {
        Timed timed = solve(
                bigM,
                limit,
                MPModelRequest.SolverType.SAT_INTEGER_PROGRAMMING,
                "num_workers:1 relative_gap_limit:" + GAP);
        MPSolutionResponse response = timed.response();
        boolean hasPlan = response.getVariableValueCount() > 0;
        return timed.run(
                limit,
                hasPlan ? response.getObjectiveValue() : NO_PLAN,
                hasPlan ? response.getBestObjectiveBound() : -NO_PLAN,
                CpSolverResponse.parseFrom(response.getSolverSpecificInfo()).getNumBranches());
    }

    /** OR-Tools passes on neither HiGHS's bound and nodes nor its plan at a time limit, so they come from its log. */
    static Run highs(BigM bigM, double limit) throws IOException {
        Path file = Files.createTempFile("highs", ".log");
        try {
            String parameters = "threads=1\nmip_rel_gap=" + GAP + "\nlog_file=" + file;
            Timed timed = solve(bigM, limit, MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING, parameters);
            String log = Files.readString(file);
            double optimum = timed.is(MPSolverResponseStatus.MPSOLVER_OPTIMAL)
                    ? timed.response().getObjectiveValue()
                    : NO_PLAN;
            return timed.run(
                    limit,
                    figure(log, "Primal bound", optimum),
                    figure(log, "Dual bound", Double.isFinite(optimum) ? optimum : -NO_PLAN),
                    (long) figure(log, "Nodes", -1));
        } finally {
            Files.delete(file);
        }
    }

    private static double figure(String log, String label, double absent) {
        Matcher line =
                Pattern.compile("(?m)^ +" + label + " +(-?\\d[-+.e\\d]*) *$").matcher(log);
        return line.find() ? Double.parseDouble(line.group(1)) : absent;
    }

    private record Timed(MPSolutionResponse response, double seconds) {
        boolean is(MPSolverResponseStatus status) {
            return response.getStatus() == status;
        }

        Run run(double limit, double cost, double bound, long nodes) {
            boolean infeasible = is(MPSolverResponseStatus.MPSOLVER_INFEASIBLE);
            boolean finished = infeasible
                    || is(MPSolverResponseStatus.MPSOLVER_OPTIMAL)
                    || is(MPSolverResponseStatus.MPSOLVER_UNBOUNDED);
            return Run.of(finished, seconds, limit, cost, infeasible ? NO_PLAN : bound, nodes);
        }
    }

    private static Timed solve(BigM bigM, double limit, MPModelRequest.SolverType type, String parameters) {
        Loader.loadNativeLibraries();
        MPModelRequest request = MPModelRequest.newBuilder()
                .setModel(translate(bigM.program(), bigM.scale()))
                .setSolverType(type)
                .setSolverTimeLimitSeconds(limit)
                .setSolverSpecificParameters(parameters)
                .setEnableInternalSolverOutput(type == MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
                .build();
        long start = System.nanoTime();
        MPSolutionResponse response = MPSolver.solveWithProto(request);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println(response.getStatus() + " " + response.getStatusStr());
        return new Timed(response, seconds);
    }

    private static MPModelProto.Builder translate(Problem program, double scale) {
        MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(program.offset / scale);
        for (int i = 0; i < program.size(); i++) {
            model.addVariableBuilder()
                    .setLowerBound(program.lower[i])
                    .setUpperBound(program.upper[i])
                    .setIsInteger(program.integer[i])
                    .setObjectiveCoefficient(program.cost[i] / scale);
        }
        for (SparseRow row : program.rows) {
            MPConstraintProto.Builder constraint =
                    MPConstraintProto.newBuilder().setLowerBound(row.lower).setUpperBound(row.upper);
            for (int k = 0; k < row.columns.length; k++) {
                constraint.addVarIndex(row.columns[k]).addCoefficient(row.values[k]);
            }
            model.addConstraint(constraint);
        }
        return model;
    }
}
