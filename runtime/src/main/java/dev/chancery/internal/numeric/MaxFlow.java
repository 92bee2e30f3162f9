package dev.chancery.internal.numeric;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Dinic's algorithm. Edge e and its reverse are e and e ^ 1. */
public final class MaxFlow {
    private final int[] first;
    private final int[] next;
    private final int[] head;
    private final double[] residual;
    private final int[] level;
    private final int[] current;
    private final int[] queue;
    private int edges;

    public MaxFlow(int nodes, int edgeCount) {
        first = new int[nodes];
        Arrays.fill(first, -1);
        next = new int[2 * edgeCount];
        head = new int[2 * edgeCount];
        residual = new double[2 * edgeCount];
        level = new int[nodes];
        current = new int[nodes];
        queue = new int[nodes];
    }

    public int add(int from, int to, double capacity) {
        link(from, to, capacity);
        link(to, from, 0);
        return edges - 2;
    }

    private void link(int from, int to, double capacity) {
        head[edges] = to;
        residual[edges] = capacity;
        next[edges] = first[from];
        first[from] = edges++;
    }

    public double flow(int edge) {
        return residual[edge ^ 1];
    }

    /** After {@link #maximize}, whether a node lies on the source's side of the least cut. */
    public boolean isReached(int node) {
        return level[node] >= 0;
    }

    /** Capacities below {@code negligible} count as used up. The flow is admissible whenever this returns. */
    public void maximize(int source, int sink, double negligible, BooleanSupplier stop) {
        while (label(source, sink, negligible) && !stop.getAsBoolean()) {
            System.arraycopy(first, 0, current, 0, first.length);
            int[] path = queue;
            int depth = 0;
            int node = source;
            while (depth > 0 || current[source] >= 0) {
                int edge = current[node];
                if (node == sink) {
                    depth = augment(path, depth, negligible);
                    node = head[path[depth] ^ 1];
                } else if (edge < 0) {
                    node = head[path[--depth] ^ 1];
                    current[node] = next[current[node]];
                } else if (residual[edge] > negligible
                        && (head[edge] == sink || level[head[edge]] == level[node] + 1)) {
                    path[depth++] = edge;
                    node = head[edge];
                } else {
                    current[node] = next[edge];
                }
            }
        }
    }

    /** Returns the place of the first edge that fills. */
    private int augment(int[] path, int length, double negligible) {
        double amount = Double.POSITIVE_INFINITY;
        for (int k = 0; k < length; k++) {
            amount = Math.min(amount, residual[path[k]]);
        }
        int full = 0;
        for (int k = length - 1; k >= 0; k--) {
            residual[path[k]] -= amount;
            residual[path[k] ^ 1] += amount;
            full = residual[path[k]] <= negligible ? k : full;
        }
        return full;
    }

    /** Labels every node that can be reached without passing the sink, so one phase serves paths of all lengths. */
    private boolean label(int source, int sink, double negligible) {
        Arrays.fill(level, -1);
        level[source] = 0;
        queue[0] = source;
        int size = 1;
        for (int k = 0; k < size; k++) {
            for (int edge = first[queue[k]]; edge >= 0 && queue[k] != sink; edge = next[edge]) {
                if (residual[edge] > negligible && level[head[edge]] < 0) {
                    level[head[edge]] = level[queue[k]] + 1;
                    queue[size++] = head[edge];
                }
            }
        }
        return level[sink] >= 0;
    }
}
