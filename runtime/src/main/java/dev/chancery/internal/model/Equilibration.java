package dev.chancery.internal.model;

import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Works out the columns' {@link Magnitudes}. All numbers are logarithms, and NaN is a size that is not yet known. */
final class Equilibration {
    private final List<Column> columns;
    private final List<Line> lines = new ArrayList<>();
    private final double[] sizes;

    /** Column j occurs at the places from starts[j] on, each of which holds a line and the coefficient there. */
    private final int[] starts;

    private final int[] placeLines;
    private final double[] placeFactors;
    private final double[] scratch;

    /** A row, the objective, or an atom beside one of its arguments; a square stands there with its root. */
    private static final class Line {
        final int[] columns;
        final double[] factors;
        final double constant;
        double size = Double.NaN;

        /** The column that counts with half its size; or -1. */
        final int squared;

        Line(Linear linear) {
            this(linear, -1, false);
        }

        Line(Linear linear, int atom, boolean isSquare) {
            squared = isSquare ? atom : -1;
            int[] all = new int[linear.size() + 1];
            double[] logs = new double[all.length];
            int count = 0;
            for (int k = 0; k < linear.size(); k++) {
                all[count] = linear.column(k);
                logs[count] = Magnitudes.typical(linear.coefficient(k));
                count += Double.isFinite(logs[count]) ? 1 : 0;
            }
            all[count] = atom;
            logs[count] = 0;
            columns = Arrays.copyOf(all, count + (atom < 0 ? 0 : 1));
            factors = Arrays.copyOf(logs, columns.length);
            constant = Magnitudes.typical(linear.constant());
        }
    }

    Equilibration(Specification model, int sweeps) {
        columns = model.columns();
        model.requirements().flatMap(Requirement::bodies).forEach(body -> lines.add(new Line(body)));
        lines.add(new Line(model.objective().withoutConstant()));
        for (int j = 0; j < columns.size(); j++) {
            Atom atom = columns.get(j).atom();
            for (Linear argument : atom == null ? List.<Linear>of() : atom.arguments()) {
                lines.add(new Line(argument, j, atom != null && atom.degree() == 2));
            }
        }
        sizes = Vectors.filled(columns.size(), Double.NaN);
        starts = new int[sizes.length + 1];
        for (Line line : lines) {
            for (int j : line.columns) {
                starts[j]++;
            }
        }
        for (int j = 1; j < starts.length; j++) {
            starts[j] += starts[j - 1];
        }
        placeLines = new int[starts[sizes.length]];
        placeFactors = new double[placeLines.length];
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            for (int k = 0; k < line.columns.length; k++) {
                placeLines[--starts[line.columns[k]]] = i;
                placeFactors[starts[line.columns[k]]] = line.factors[k];
            }
        }
        scratch = new double[Math.max(lines.size(), sizes.length + 1) + 1];
        start();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            lines.forEach(this::measure);
            for (int j = 0; j < sizes.length; j++) {
                measure(j);
            }
        }
    }

    double[] sizes() {
        return sizes;
    }

    /** Sizes spread from the constants; where none reaches, from whole numbers, then from bounds, then from 1. */
    private void start() {
        List<Line> anchored = new ArrayList<>();
        for (Line line : lines) {
            if (Double.isFinite(line.constant)) {
                line.size = line.constant;
                anchored.add(line);
            }
        }
        spread(measureColumnsOf(anchored));
        spread(seed(column -> column.isBinary() ? 0 : Double.NaN));
        spread(seed(Equilibration::boundSize));
        for (int j = 0; j < sizes.length; j++) {
            if (Double.isNaN(sizes[j])) {
                sizes[j] = 0;
                spread(List.of(j));
            }
        }
    }

    private List<Integer> seed(ToDoubleFunction<Column> size) {
        List<Integer> seeded = new ArrayList<>();
        for (int j = 0; j < sizes.length; j++) {
            if (Double.isNaN(sizes[j]) && Double.isFinite(size.applyAsDouble(columns.get(j)))) {
                sizes[j] = size.applyAsDouble(columns.get(j));
                seeded.add(j);
            }
        }
        return seeded;
    }

    /** The nearer of the bounds that are neither 0 nor infinite. */
    private static double boundSize(Column column) {
        return DoubleStream.of(column.lower(), column.upper())
                .map(Magnitudes::log)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private void spread(List<Integer> newlyKnown) {
        for (List<Integer> front = newlyKnown; !front.isEmpty(); ) {
            List<Line> reached = new ArrayList<>();
            for (int j : front) {
                for (int place = starts[j]; place < starts[j + 1]; place++) {
                    Line line = lines.get(placeLines[place]);
                    if (Double.isNaN(line.size)) {
                        measure(line);
                        reached.add(line);
                    }
                }
            }
            front = measureColumnsOf(reached);
        }
    }

    private List<Integer> measureColumnsOf(List<Line> known) {
        List<Integer> measured = new ArrayList<>();
        for (Line line : known) {
            for (int j : line.columns) {
                if (Double.isNaN(sizes[j])) {
                    measure(j);
                    measured.add(j);
                }
            }
        }
        return measured;
    }

    private void measure(Line line) {
        scratch[0] = line.constant;
        int count = Double.isFinite(line.constant) ? 1 : 0;
        for (int k = 0; k < line.columns.length; k++) {
            scratch[count] = line.factors[k] + sizes[line.columns[k]] / (line.columns[k] == line.squared ? 2 : 1);
            count += Double.isNaN(scratch[count]) ? 0 : 1;
        }
        line.size = count == 0 ? 0 : Magnitudes.median(scratch, count);
    }

    private void measure(int j) {
        int count = 0;
        for (int place = starts[j]; place < starts[j + 1]; place++) {
            Line line = lines.get(placeLines[place]);
            scratch[count] = (line.size - placeFactors[place]) * (line.squared == j ? 2 : 1);
            count += Double.isNaN(scratch[count]) ? 0 : 1;
        }
        Column column = columns.get(j);
        double farthest = Math.max(-column.lower(), column.upper());
        double nearest = Math.max(column.integer() ? 1 : 0, Math.max(column.lower(), -column.upper()));
        double size = count == 0 ? sizes[j] : Magnitudes.median(scratch, count);
        sizes[j] = Math.max(Magnitudes.log(nearest), farthest > 0 ? Math.min(size, Magnitudes.log(farthest)) : size);
    }
}
