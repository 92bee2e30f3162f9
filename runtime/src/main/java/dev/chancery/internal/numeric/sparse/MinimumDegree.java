package dev.chancery.internal.numeric.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An order of elimination that makes little fill (Amestoy, Davis and Duff 1996). An eliminated node becomes an element,
 * which stands for the clique of its neighbours, and a node's degree is bounded by the sizes of its elements.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    /** By node, its neighbours that no element accounts for; by element, its members. */
    private final int[][] neighbours;

    private final int[][] elements;
    private final boolean[] gone;
    private final boolean[] absorbed;
    private final int[] degrees;

    /** The pivot at which a node was last in the clique, or an element's part outside it was last counted. */
    private final int[] marks;

    private final int[] outside;
    private final int[] scratch;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    private MinimumDegree(int[][] graph) {
        int size = graph.length;
        neighbours = graph.clone();
        elements = new int[size][];
        Arrays.fill(elements, NONE);
        gone = new boolean[size];
        absorbed = new boolean[size];
        degrees = new int[size];
        marks = new int[size];
        Arrays.fill(marks, -1);
        outside = new int[size];
        scratch = new int[size];
    }

    /** The nodes in order, given each one's neighbours. */
    static int[] of(int[][] graph) {
        return new MinimumDegree(graph).order();
    }

    private int[] order() {
        // A node with very many neighbours would be looked at in every step, and comes last in any case.
        int[] dense = IntStream.range(0, gone.length)
                .filter(node -> neighbours[node].length > 16 + 10 * Math.sqrt(gone.length))
                .boxed()
                .sorted(Comparator.comparingInt(node -> neighbours[node].length))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.stream(dense).forEach(node -> gone[node] = true);
        for (int node = 0; node < gone.length; node++) {
            if (!gone[node]) {
                neighbours[node] = kept(neighbours[node], other -> !gone[other]);
                enqueue(node, neighbours[node].length);
            }
        }
        int[] order = new int[gone.length];
        int sparse = gone.length - dense.length;
        for (int count = 0; count < sparse; ) {
            long entry = queue.remove();
            int node = (int) entry;
            if (!gone[node] && degrees[node] == entry >> Integer.SIZE) {
                order[count++] = node;
                int[] clique = eliminate(node, sparse - count);
                if (clique.length == sparse - count) {
                    System.arraycopy(clique, 0, order, count, clique.length);
                    break;
                }
            }
        }
        System.arraycopy(dense, 0, order, sparse, dense.length);
        return order;
    }

    private void enqueue(int node, int degree) {
        degrees[node] = degree;
        queue.add(((long) degree << Integer.SIZE) | node);
    }

    private int[] eliminate(int pivot, int left) {
        gone[pivot] = true;
        int count = gather(neighbours[pivot], pivot, 0);
        for (int element : elements[pivot]) {
            count = absorbed[element] ? count : gather(neighbours[element], pivot, count);
            absorbed[element] = true;
        }
        int[] clique = Arrays.copyOf(scratch, count);
        neighbours[pivot] = clique;
        for (int node : clique) {
            for (int element : elements[node]) {
                outside[element] = (marks[element] == pivot ? outside[element] : neighbours[element].length) - 1;
                marks[element] = pivot;
            }
        }
        for (int node : clique) {
            neighbours[node] = kept(neighbours[node], other -> !gone[other] && marks[other] != pivot);
            int[] others = kept(elements[node], element -> !absorbed[element] && outside[element] > 0);
            long degree = neighbours[node].length + clique.length - 1L;
            for (int element : others) {
                degree += outside[element];
            }
            elements[node] = Arrays.copyOf(others, others.length + 1);
            elements[node][others.length] = pivot;
            enqueue(node, (int) Math.min(degree, left - 1L));
        }
        return clique;
    }

    private int gather(int[] nodes, int pivot, int before) {
        int count = before;
        for (int node : nodes) {
            if (!gone[node] && marks[node] != pivot) {
                marks[node] = pivot;
                scratch[count++] = node;
            }
        }
        return count;
    }

    private int[] kept(int[] nodes, IntPredicate wanted) {
        int count = 0;
        for (int node : nodes) {
            scratch[count] = node;
            count += wanted.test(node) ? 1 : 0;
        }
        return count == nodes.length ? nodes : Arrays.copyOf(scratch, count);
    }
}
