package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.TotalWords;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Spots a row of totals, which would pass for one more scenario or member. No list of words covers every label, so the
 * evidence is a label unlike the others on a row that sums them: those above, those below, or those since the last such.
 */
final class Totals {
    /** Forgives the rounding of the terms. */
    private static final double TOLERANCE = 1e-3;

    /** A row whose label marks it need not sum as exactly. */
    private static final double MARKED_TOLERANCE = 1e-2;

    /** So many terms of one sign do not add up to the last row by chance, whatever its label. */
    private static final int SURE_TERMS = 10;

    /** The form of a label with a day, month and year. */
    private static final int DATED = 6;

    private final Layout layout;
    private final List<Integer> labels;
    private final boolean scenarios;
    private final int usualForm;
    private final Sums all = new Sums();
    private Sums recent = new Sums();

    /** In a long table, a total may sum the rows that have its keys. */
    private final Map<Integer, Sums> byKeys = new HashMap<>();

    /** The first row that has only words for a label, or none, among dates or numbers. */
    private Grid.@Nullable Line odd;

    /** The last row that may be the total of those below it. */
    private Grid.@Nullable Line head;

    private double[] headValues = {};
    private Grid.@Nullable Line summing;
    private int summingRows;
    private int termsBeforeLast;

    /** The sums of some rows' columns. */
    private static final class Sums {
        double[] sums = {};
        int rows;
        int terms;
        boolean rose;
        boolean fell;

        void add(double[] values) {
            sums = rows++ == 0 ? new double[values.length] : sums;
            for (int k = 0; k < values.length; k++) {
                sums[k] += Double.isFinite(values[k]) ? values[k] : 0;
                terms += values[k] != 0 ? 1 : 0;
                rose |= values[k] > 0;
                fell |= values[k] < 0;
            }
        }

        /** Half of the columns will do, since a row of totals may give a mean for some. */
        boolean give(double[] values, double tolerance) {
            int balance = 0;
            boolean any = false;
            for (int k = 0; k < sums.length; k++) {
                if (sums[k] != 0 && !Double.isNaN(values[k])) {
                    boolean equal = Math.abs(values[k] - sums[k]) <= tolerance * Math.abs(sums[k]);
                    balance += equal ? 1 : -1;
                    any |= equal;
                }
            }
            return rows > 1 && any && balance >= 0;
        }
    }

    private Totals(Layout layout, List<Integer> labels, boolean scenarios) {
        this.layout = layout;
        this.labels = labels;
        this.scenarios = scenarios;
        usualForm = layout.sample.stream()
                .collect(Collectors.groupingBy(this::form, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    static Totals ofScenarios(Layout layout, List<Integer> labels) {
        return new Totals(layout, labels, true);
    }

    /** Members are named freely, and one may be called Total, so these need more evidence. */
    static Totals ofMembers(Layout layout, List<Integer> keys) {
        return new Totals(layout, keys, false);
    }

    /** Takes a row, the number of its keys, and its numbers, in which NaN stands for a cell without one. */
    void add(Grid.Line line, int keys, double[] values) {
        if (layout.isTyped()) {
            return;
        }
        int form = form(line);
        boolean unlike = form != usualForm;
        boolean figures = usualForm > 0 && usualForm % 2 == 0;
        if (scenarios
                && (says(line, TotalWords::isTotal)
                        || (unlike
                                && figures
                                && says(
                                        line,
                                        text -> TotalWords.mentionsTotal(text) || TotalWords.mentionsMean(text))))) {
            throw fault(line);
        }
        Sums alike = byKeys.computeIfAbsent(keys, first -> new Sums());
        if ((all.give(values, MARKED_TOLERANCE)
                        || recent.give(values, MARKED_TOLERANCE)
                        || alike.give(values, MARKED_TOLERANCE))
                && isMarked(line, all.rows)) {
            throw fault(line);
        }
        alike.add(values);
        odd = odd == null && scenarios && figures && form <= 1 ? line : odd;
        boolean sumsAll = all.give(values, TOLERANCE);
        summingRows = sumsAll ? summingRows + 1 : 0;
        summing = sumsAll && all.rows > 2 && !(all.rose && all.fell) ? line : null;
        termsBeforeLast = all.terms;
        if (unlike || (all.rows == 0 && head == null && says(line, TotalWords::mentionsTotal))) {
            checkHead();
            head = line;
            headValues = values.clone();
            recent = new Sums();
        } else {
            recent.add(values);
        }
        all.add(values);
    }

    void finish(Ledger ledger) {
        checkHead();
        // A row with a date of its own is data, and so is one of a run that doubles.
        if (summing != null && summingRows == 1 && usualForm != DATED) {
            if (scenarios && usualForm <= 1 && termsBeforeLast >= SURE_TERMS) {
                throw fault(summing);
            }
            ledger.note(layout.grid
                    + ": the last row is the sum of those above. It is read as data; remove it if it is a total.");
        }
        if (odd != null) {
            ledger.note(
                    layout.grid.place(odd.number(), labels.get(0))
                            + ": this row is labelled unlike the others. It is read as a scenario; remove it if it is a summary.");
        }
    }

    private void checkHead() {
        if (head != null && recent.give(headValues, MARKED_TOLERANCE) && isMarked(head, recent.rows)) {
            throw fault(head);
        }
    }

    private boolean isMarked(Grid.Line line, int summedRows) {
        return says(line, TotalWords::mentionsTotal) || (form(line) != usualForm && (scenarios || summedRows > 3));
    }

    private boolean says(Grid.Line line, Predicate<String> test) {
        for (int column : labels) {
            if (test.test(line.text(column))) {
                return true;
            }
        }
        return false;
    }

    /** Twice the number of runs of digits in the labels, and 1 more if they have letters; 0 if one of them is blank. */
    private int form(Grid.Line line) {
        int runs = 0;
        boolean letters = false;
        for (int column : labels) {
            String text = line.text(column);
            if (text.isEmpty()) {
                return 0;
            }
            for (int i = 0; i < text.length(); i++) {
                runs += Character.isDigit(text.charAt(i)) && (i == 0 || !Character.isDigit(text.charAt(i - 1))) ? 1 : 0;
                letters |= Character.isLetter(text.charAt(i));
            }
        }
        return Math.min(DATED, 2 * runs + (letters ? 1 : 0));
    }

    private DataException fault(Grid.Line line) {
        return layout.grid.fault(
                line,
                labels.isEmpty() ? 0 : labels.get(0),
                "this looks like a row of totals. Remove it, or label it like the others if it is data.");
    }
}
