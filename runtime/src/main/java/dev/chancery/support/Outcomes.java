package dev.chancery.support;

import dev.chancery.Result;
import dev.chancery.RiskOutcome;
import dev.chancery.RowOutcome;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Requirement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a result says of one declaration's rows and risk measures. */
@ForGeneratedCode
public final class Outcomes {
    private final Result result;
    private final String declaration;

    /** Takes the declared name. */
    public Outcomes(Result result, String declaration) {
        this.result = result;
        this.declaration = declaration;
    }

    /** The rows of one entry. */
    public List<RowOutcome> get(Object... index) {
        return result.rows(declaration, index);
    }

    /** The rows of each entry, by index. */
    public Map<List<Object>, List<RowOutcome>> toMap() {
        Map<List<Object>, List<RowOutcome>> rows = new LinkedHashMap<>();
        Inside.of(result)
                .model()
                .requirements()
                .map(Requirement::name)
                .filter(name -> name.base().equals(declaration))
                .forEach(name -> rows.put(name.index(), get(name.index().toArray())));
        return rows;
    }

    /** The risk measures that are written in it. */
    public List<RiskOutcome> risks() {
        return result.risks().stream()
                .filter(risk -> risk.place().base().equals(declaration))
                .toList();
    }
}
