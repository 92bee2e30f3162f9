package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parts of the checker share while one model is checked. They call each other, as the language nests. */
final class Context {
    final Diagnostics diagnostics;
    final Scope scope;
    final Constants constants = new Constants();
    final Signs signs = new Signs(constants);
    final Quadratics quadratics = new Quadratics(this);
    final Convexity convexity = new Convexity(this);
    final Expressions expressions = new Expressions(this);
    final References references = new References(this);
    final Functions functions = new Functions(this);
    final Conditions conditions = new Conditions(this);
    final Domains domains = new Domains(this);
    final Members members = new Members(this);
    final Rows rows = new Rows(this);
    final Risks risks = new Risks(this);
    final WeightUses weights = new WeightUses(this);

    private final Set<String> letsWithMeans = new HashSet<>();
    private @Nullable Span mean;
    private int depth;
    private boolean tooDeep;

    Context(List<Statement> statements, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.scope = new Scope(statements, diagnostics);
    }

    void begin(Header header) {
        scope.begin(header);
        mean = null;
        tooDeep = false;
    }

    void report(Problem problem, Span span, String... details) {
        diagnostics.report(problem, span, details);
    }

    /** Reports a fault, and gives the null that stands for the faulty thing. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type: nothing is cast.
    <T> @Nullable T fail(Problem problem, Span span, String... details) {
        report(problem, span, details);
        return null;
    }

    /** Goes one level deeper, unless that is too deep. {@link #ascend} must follow a success. */
    boolean descend(Span span) {
        if (depth < Node.DEEPEST) {
            depth++;
            return true;
        }
        if (!tooDeep) {
            report(Problem.TOO_DEEP, span, String.valueOf(Node.DEEPEST));
        }
        tooDeep = true;
        return false;
    }

    void ascend() {
        depth--;
    }

    /** Notes that the current declaration needs the scenarios' probabilities, which are not known to sets and data. */
    void noteMean(Span span) {
        mean = mean == null ? span : mean;
    }

    void noteUse(Declaration.Value target, Span span) {
        if (letsWithMeans.contains(target.name())) {
            noteMean(span);
        }
    }

    void noteLet(Declaration.Let let) {
        constants.define(let);
        signs.define(let);
        convexity.define(let);
        quadratics.define(let);
        if (mean != null) {
            letsWithMeans.add(let.name());
        }
    }

    void forbidMeans() {
        if (mean != null) {
            report(Problem.MEAN_IN_DATA, mean);
        }
    }

    /** Checks every item, also after a faulty one; null if any is faulty. */
    static <S, T> @Nullable List<T> each(List<S> items, Check<S, T> check) {
        List<T> results = new ArrayList<>(items.size());
        for (S item : items) {
            T result = check.apply(item);
            if (result != null) {
                results.add(result);
            }
        }
        return results.size() == items.size() ? results : null;
    }

    interface Check<S, T> {
        @Nullable
        T apply(S item);
    }
}
