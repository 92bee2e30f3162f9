package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which entries of which variables an expression holds, as far as its text shows. */
final class Entries {
    /** Stands for the index of an entry that only the data tells. */
    private static final String ANY = "[?";

    private static final int MOST = 100;

    private final Constants constants;
    private final Map<String, Map<String, Double>> lets = new HashMap<>();

    Entries(Constants constants) {
        this.constants = constants;
    }

    void define(Declaration.Let let) {
        lets.put(let.name(), factors(let.value()));
    }

    /** Whether two expressions may hold the same entry. */
    boolean mayShare(Expr one, Expr other) {
        Set<String> others = factors(other).keySet();
        return factors(one).keySet().stream()
                .anyMatch(entry -> others.stream().anyMatch(second -> mayBeSame(entry, second)));
    }

    private static boolean mayBeSame(String one, String other) {
        return one.equals(other)
                || ((one.endsWith(ANY) || other.endsWith(ANY)) && variable(one).equals(variable(other)));
    }

    private static String variable(String entry) {
        return entry.substring(0, entry.indexOf('['));
    }

    /** Each entry with its factor; NaN unless the expression is linear, and the text gives both. */
    Map<String, Double> factors(Expr expr) {
        Map<String, Double> found = new LinkedHashMap<>();
        collect(expr, 1, found);
        if (found.size() <= MOST) {
            return found;
        }
        return found.keySet().stream()
                .collect(Collectors.toMap(
                        entry -> variable(entry) + ANY, entry -> Double.NaN, (first, second) -> first));
    }

    private void collect(Expr expr, double factor, Map<String, Double> found) {
        if (!expr.type().variables()) {
            return;
        }
        if (expr instanceof Expr.Ref ref && ref.target() instanceof Declaration.Let) {
            lets.getOrDefault(ref.target().name(), Map.of())
                    .forEach((entry, own) -> found.merge(entry, own * factor, Double::sum));
        } else if (expr instanceof Expr.Ref ref) {
            List<String> index = ref.indices().stream().map(this::literal).toList();
            boolean known = !index.contains("");
            found.merge(ref.target().name() + (known ? index : ANY), known ? factor : Double.NaN, Double::sum);
        } else if (expr instanceof Expr.Add sum) {
            sum.terms().forEach(term -> collect(term.value(), term.subtracted() ? -factor : factor, found));
        } else if (expr instanceof Expr.Multiply product) {
            collect(product.left(), factor * constants.valueOf(product.right()), found);
            collect(product.right(), factor * constants.valueOf(product.left()), found);
        } else {
            Types.operands(expr)
                    .forEach(operand -> collect(operand, expr instanceof Expr.Negate ? -factor : Double.NaN, found));
        }
    }

    /** Empty text if the index is not written out. */
    private String literal(Expr index) {
        double number = constants.valueOf(index);
        return index instanceof Expr.Text text
                ? '"' + text.value() + '"'
                : Double.isNaN(number) ? "" : Constants.show(number);
    }
}
