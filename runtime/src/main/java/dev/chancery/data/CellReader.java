package dev.chancery.data;

import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Walks nested arrays (in a set's order) and objects (keyed by member), and finds the cell of each value. */
final class CellReader {
    /** Takes the token that holds a cell's value. */
    @FunctionalInterface
    interface Visitor {
        void visit(int cell, int at, int scenario);
    }

    /** The scenario of data that is not random. */
    static final int PLAIN = -1;

    private final Domain domain;
    private final Tokens tokens;
    private final Visitor visitor;
    // The scenario in which each cell was last given, to find one that is given twice.
    private final int[] lastScenario;
    private int scenario;

    CellReader(Domain domain, Tokens tokens, Visitor visitor) {
        this.domain = domain;
        this.tokens = tokens;
        this.visitor = visitor;
        lastScenario = new int[domain.size()];
        Arrays.fill(lastScenario, Integer.MIN_VALUE);
    }

    /** What follows a value's name in a message. */
    static String inScenario(int scenario) {
        return scenario == PLAIN ? "" : " in scenario " + (scenario + 1);
    }

    /** Visits the cells of one scenario, or of {@link #PLAIN} data. */
    void read(int at, int scenario) {
        this.scenario = scenario;
        readLevel(at, 0, 0);
    }

    private void readLevel(int at, int depth, int outerCell) {
        if (depth == domain.sets().size()) {
            if (lastScenario[outerCell] == scenario) {
                throw tokens.fault(at, label(outerCell, depth) + " is given twice. Keep one.");
            }
            lastScenario[outerCell] = scenario;
            visitor.visit(outerCell, at, scenario);
            return;
        }
        IndexSet<?> set = domain.sets().get(depth);
        int size = set.size();
        if (tokens.kind(at) == Tokens.Kind.MAP) {
            readKeyed(at, depth, outerCell, List.of());
        } else if (tokens.kind(at) == Tokens.Kind.LIST && tokens.size(at) == size) {
            int element = at + 1;
            for (int position = 0; position < size; position++) {
                readLevel(element, depth + 1, outerCell * size + position);
                element = tokens.next(element);
            }
        } else {
            throw tokens.fault(
                    at,
                    label(outerCell, depth) + " is " + tokens.describe(at) + ", but " + set + " has "
                            + Spelling.count(size, "member")
                            + ". Give an array with one entry for each, or an object keyed by member.");
        }
    }

    /** Reads an object; over tuples it nests once for each part, and {@code prefix} holds the parts so far. */
    private void readKeyed(int at, int depth, int outerCell, List<Object> prefix) {
        IndexSet<?> set = domain.sets().get(depth);
        for (int key = at + 1; key < tokens.next(at); key = tokens.next(key + 1)) {
            Object member = tokens.member(key);

            if (set.arity() > 1) {
                List<Object> parts = extended(prefix, key, depth, outerCell);
                if (parts.size() < set.arity()) {
                    if (tokens.kind(key + 1) != Tokens.Kind.MAP) {
                        throw tokens.fault(
                                key + 1,
                                label(outerCell, depth) + " has " + tokens.describe(key + 1) + " under "
                                        + Members.describe(member) + ". Nest one object for each part of " + set
                                        + ": " + set.parts() + ".");
                    }
                    readKeyed(key + 1, depth, outerCell, parts);
                    continue;
                }
                member = parts;
            }
            readLevel(key + 1, depth + 1, outerCell * set.size() + position(set, member, key, depth, outerCell));
        }
    }

    private List<Object> extended(List<Object> prefix, int key, int depth, int outerCell) {
        List<IndexSet<?>> sets = domain.sets().get(depth).parts();
        List<Object> parts = new ArrayList<>(prefix);
        for (Object part : Members.flatten(tokens.member(key))) {
            if (parts.size() < sets.size()) {
                IndexSet<?> set = sets.get(parts.size());
                parts.add(set.members().get(position(set, part, key, depth, outerCell)));
            } else {
                // Too many parts: the lookup of the whole tuple reports it.
                parts.add(part);
            }
        }
        return parts;
    }

    private int position(IndexSet<?> set, Object member, int key, int depth, int outerCell) {
        int position = set.positionInData(member);
        if (position < 0) {
            throw tokens.fault(key, label(outerCell, depth) + " has the key " + set.stranger(member));
        }
        return position;
    }

    private String label(int cell, int depth) {
        return domain.label(cell, depth) + inScenario(scenario);
    }
}
