package dev.chancery.internal.solver.strategy.decomposition.scenario;

import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The recourse problems, solved as they are asked for. An earlier outcome is used again where its recourse still holds
 * and its plane still proves it best. Scenarios are dealt to the threads in a fixed way, each with its own warm
 * programs, so the results are the same on every run.
 */
public final class Subproblems implements AutoCloseable {
    private static final int REMEMBERED = 3;

    public final StageLines lines;

    /** The mode that drops every event. */
    public final long allDropped;

    private final SecondStage stage;
    private final Session session;
    private final boolean recovers;
    private final int[] wholeColumns;

    /** By thread: the programs for the mode that drops nothing, and for the others. */
    private final ScenarioLp[][] programs;

    /** By scenario, newest first. */
    private final List<Deque<Solved>> solved;

    private final List<Solved> unread = new ArrayList<>();

    /** One scenario at one point, in one mode. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Request(int scenario, long mode, double[] x) {}

    /** An outcome with whole numbers if {@code whole}, and otherwise a relaxed one. */
    public record Solved(Request request, Outcome outcome, boolean whole) {}

    public Subproblems(SecondStage stage, Session session) {
        this.stage = stage;
        this.session = session;
        lines = new StageLines(stage);
        allDropped = (1L << stage.events.size()) - 1;
        recovers = stage.events.stream().anyMatch(event -> !event.recovery().isEmpty());
        wholeColumns = IntStream.range(0, stage.columns.size())
                .filter(r -> stage.columns.get(r).integer())
                .toArray();
        programs = new ScenarioLp[Math.min(session.options().threads(), 64)][];
        Arrays.setAll(programs, t -> new ScenarioLp[] {new ScenarioLp(lines, session), new ScenarioLp(lines, session)});
        solved = Stream.<Deque<Solved>>generate(ArrayDeque::new)
                .limit(stage.scenarios())
                .toList();
    }

    public boolean hasWholeRecourse() {
        return wholeColumns.length > 0;
    }

    /** Answers requests, at most one for each scenario. An answer is null if the session had to stop. */
    public @Nullable Outcome[] solve(List<Request> requests, boolean whole) {
        @Nullable Outcome[] outcomes = new Outcome[requests.size()];
        int threads = Math.min(programs.length, requests.size());
        List<List<Solved>> fresh =
                Stream.<List<Solved>>generate(ArrayList::new).limit(threads).toList();
        session.forEach(threads, thread -> {
            int[] own = IntStream.iterate(thread, k -> k < outcomes.length, k -> k + threads)
                    .toArray();
            if (!stage.hasCosts() && lines.fixedCoefficients && stage.means.isEmpty()) {
                serveInGroups(Arrays.stream(own).mapToObj(requests::get).toList(), programs[thread]);
            }
            for (int k = 0; k < own.length && !session.mustStop(); k++) {
                Request request = requests.get(own[k]);
                Outcome relaxed = relaxed(request, programs[thread], fresh.get(thread));
                outcomes[own[k]] = whole && relaxed != null ? whole(request, relaxed, programs[thread]) : relaxed;
            }
        });
        fresh.forEach(unread::addAll);
        session.spend(requests.size() * (1 + stage.terms() / stage.scenarios() / 200));
        return outcomes;
    }

    /** The relaxed outcomes that were computed since the last call. */
    public List<Solved> takeNew() {
        List<Solved> taken = List.copyOf(unread);
        unread.clear();
        return taken;
    }

    /**
     * Where recourse costs nothing, one that meets the greatest of several scenarios' needs serves them all. Requests
     * come hardest first, so groups are tried from the end, and grow for as long as they succeed.
     */
    private void serveInGroups(List<Request> requests, ScenarioLp[] own) {
        List<Request> open =
                requests.stream().filter(request -> known(request) == null).toList();
        int end = open.size();
        for (int size = end / 2; size > 2 && end > 2 && !session.mustStop(); ) {
            List<Request> group = open.subList(Math.max(0, end - size), end);
            Request one = group.get(0);
            Outcome outcome = group.stream().anyMatch(request -> request.mode() != one.mode())
                    ? null
                    : program(own, one)
                            .serveAll(group.stream().mapToInt(Request::scenario).toArray(), one.mode(), one.x());
            if (outcome == null) {
                size = group.size() / 2;
            } else {
                group.forEach(request -> remember(new Solved(request, outcome, false)));
                end -= group.size();
            }
        }
    }

    private static ScenarioLp program(ScenarioLp[] own, Request request) {
        return own[request.mode() == 0 ? 0 : 1];
    }

    private @Nullable Outcome relaxed(Request request, ScenarioLp[] own, List<Solved> fresh) {
        Outcome outcome = known(request);
        // Dropping only removes rows. If that gains nothing, its plane is the better one, as it holds in every mode.
        if (outcome == null && stage.hasCosts() && !recovers && (request.mode() & allDropped) != allDropped) {
            relaxed(new Request(request.scenario(), request.mode() | allDropped, request.x()), own, fresh);
            outcome = known(request);
        }
        if (outcome == null) {
            outcome = program(own, request).solve(request.scenario(), request.mode(), request.x());
            if (outcome != null) {
                fresh.add(remember(new Solved(request, outcome, false)));
            }
        }
        return outcome;
    }

    private @Nullable Outcome whole(Request request, Outcome relaxed, ScenarioLp[] own) {
        if (!relaxed.isFeasible()
                || Arrays.stream(wholeColumns)
                        .allMatch(r -> Math.abs(relaxed.recourse[r] - Math.rint(relaxed.recourse[r])) < 1e-9)) {
            return relaxed;
        }
        for (Solved earlier : solved.get(request.scenario())) {
            if (earlier.whole() && isSame(earlier.request(), request)) {
                return earlier.outcome();
            }
        }
        Outcome outcome = program(own, request).solveWhole(request.scenario(), request.mode(), request.x(), relaxed);
        return outcome == null
                ? null
                : remember(new Solved(request, outcome, true)).outcome();
    }

    private Solved remember(Solved newest) {
        Deque<Solved> earlier = solved.get(newest.request().scenario());
        earlier.removeIf(other -> other.whole() == newest.whole()
                && other.request().mode() == newest.request().mode()
                && other.outcome().isFeasible() == newest.outcome().isFeasible());
        earlier.addFirst(newest);
        if (earlier.size() > REMEMBERED + (hasWholeRecourse() ? 2 : 0)) {
            earlier.removeLast();
        }
        return newest;
    }

    private boolean isSame(Request left, Request right) {
        return left.mode() == right.mode() && Arrays.equals(left.x(), 0, lines.width, right.x(), 0, lines.width);
    }

    private @Nullable Outcome known(Request request) {
        for (Solved earlier : solved.get(request.scenario())) {
            if (!earlier.whole() && (isSame(earlier.request(), request) || serves(earlier, request))) {
                return earlier.outcome();
            }
        }
        return null;
    }

    private boolean serves(Solved earlier, Request request) {
        Outcome outcome = earlier.outcome();
        // A plane that rests on an allowance says nothing of a mode without them.
        if (!outcome.plane.holdsIn(request.mode())
                || (request.mode() & ~earlier.request().mode() & StageLines.UNSHARED) != 0) {
            return false;
        }
        double asked = outcome.plane.at(request.x());
        return outcome.isFeasible()
                ? outcome.cost <= asked + 1e-10 * (1 + Math.abs(asked))
                        && lines.holds(outcome.recourse, request.mode(), request.scenario(), request.x(), 2e-8)
                : asked > 1e-3 * (1 + Math.abs(outcome.plane.side));
    }

    @Override
    public void close() {
        Arrays.stream(programs).flatMap(Arrays::stream).forEach(ScenarioLp::close);
    }
}
