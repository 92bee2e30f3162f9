package dev.chancery.internal.output;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Product;
import dev.chancery.internal.model.Quadratic;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.NumberText;
import java.util.List;

/** An expression as a short line, for a debugger or a log. */
public final class LinearText {
    private static final int MOST_TERMS = 10;

    private LinearText() {}

    public static String of(Quadratic expression, List<Column> columns) {
        StringBuilder text = new StringBuilder();
        List<Product> products = expression.products();
        for (Product product : products.subList(0, Math.min(MOST_TERMS, products.size()))) {
            String sides = "(" + of(product.left(), columns) + ") * (" + of(product.right(), columns) + ")";
            append(text, product.factor(), product.within() == null ? sides : "expect(" + sides + ")");
        }
        if (products.size() > MOST_TERMS) {
            text.append(" + ").append(Figures.count(products.size() - (long) MOST_TERMS, "more product"));
        }
        return appended(text, expression.linear(), columns);
    }

    private static String of(Linear linear, List<Column> columns) {
        return appended(new StringBuilder(), linear, columns);
    }

    private static String appended(StringBuilder text, Linear linear, List<Column> columns) {
        for (int k = 0; k < Math.min(MOST_TERMS, linear.size()); k++) {
            Column column = columns.get(linear.column(k));
            Atom atom = column.atom();
            append(text, linear.coefficient(k), atom == null ? column.name().toString() : atom.word() + "(...)");
        }
        if (linear.size() > MOST_TERMS) {
            text.append(" + ").append(Figures.count(linear.size() - (long) MOST_TERMS, "more term"));
        }
        if (text.isEmpty() || !linear.constant().isZero()) {
            append(text, linear.constant(), "");
        }
        return text.toString();
    }

    private static void append(StringBuilder text, Coefficient factor, String name) {
        boolean negative = factor.number() < 0;
        text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
        String size = factor.isRandom() ? "random" : NumberText.text(Math.abs(factor.number()));
        text.append(name.isEmpty() ? size : size.equals("1") ? name : size + " * " + name);
    }
}
