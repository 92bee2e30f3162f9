package dev.chancery.internal.solver.strategy.box;

/** A box of decisions, with its linear program and what it leaves open of each chance constraint. */
final class BoxNode {
    final SmallLp lp;
    final Slice[] slices;
    double bound = Double.NEGATIVE_INFINITY;
    int depth;

    /** The last branching, from which pseudo-costs learn: a variable or -1, whether upwards, and by how much. */
    int branched = -1;

    boolean upwards;
    double distance;

    BoxNode(SmallLp lp, Slice[] slices) {
        this.lp = lp;
        this.slices = slices;
    }

    /** Roughly how many numbers the node works on, and holds. */
    long numbers() {
        long numbers = 20L * lp.x.length;
        for (Slice slice : slices) {
            for (SliceRow row : slice.rows) {
                numbers += (long) row.size() * (row.variables.length + 4);
            }
        }
        return numbers;
    }

    BoxNode copy() {
        BoxNode copy = new BoxNode(lp.copy(), slices.clone());
        copy.bound = bound;
        copy.depth = depth;

        return copy;
    }
}
