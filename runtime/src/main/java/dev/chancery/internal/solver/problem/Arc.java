package dev.chancery.internal.solver.problem;

/**
 * One square of a curve: {@code y^2 <= z r}, where y is the base, z its share of the curve, and r a column that is not
 * negative, or 1 if {@code scale} is -1. For any slope q, the plane {@code z >= 2 q y - q^2 r} is valid, as
 * {@code (y - q r)^2 >= 0}; it touches where y is q r.
 */
public record Arc(Curve.Base base, int share, int scale) {
    /** Solvers take a smaller coefficient for 0. A larger one for r only weakens a plane. */
    private static final double VISIBLE = 2e-9;

    public SparseRow tangent(double slope) {
        return tangent(slope, VISIBLE);
    }

    /** The plane for a proof, which no solver sees. */
    public SparseRow exactTangent(double slope) {
        return tangent(slope, 0);
    }

    private SparseRow tangent(double slope, double least) {
        RowBuilder row = new RowBuilder().add(share, 1);
        double square = slope * slope;
        if (scale >= 0 && scale == base.column()) {
            row.add(scale, square - 2 * slope * base.factor());
        } else {
            row.add(base.column(), -2 * slope * base.factor());
            row.add(scale, scale < 0 || slope == 0 ? 0 : Math.max(least, square));
        }
        return row.atLeast("tangent", 2 * slope * base.shift() - (scale < 0 ? square : 0));
    }

    /** The height of the plane of this slope at a point. */
    public double height(double slope, double[] point) {
        return slope * (2 * base.at(point) - slope * (scale < 0 ? 1 : point[scale]));
    }
}
