package dev.chancery.internal.output;

import dev.chancery.ChanceOutcome;
import dev.chancery.Diagnosis;
import dev.chancery.Name;
import dev.chancery.RiskOutcome;
import dev.chancery.RowOutcome;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Names;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.model.verify.Readings;
import dev.chancery.internal.numeric.Figures;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as one long table with a value on each line, which suits a filter or a pivot table. */
public final class ResultCsv {
    private final Answer result;
    private final Writer out;
    private final int indices;

    private ResultCsv(Answer result, Writer out) {
        this.result = result;
        this.out = out;
        Specification model = result.model();
        indices = Stream.concat(
                        model.columns().stream()
                                .filter(column -> column.atom() == null)
                                .map(Column::name),
                        Stream.concat(
                                        model.chances().stream(),
                                        result.hasSolution() ? Stream.empty() : model.constraints().stream())
                                .map(Requirement::name))
                .mapToInt(name -> name.index().size())
                .max()
                .orElse(0);
    }

    /** With {@code recourse}, the table also has each scenario's modes and recourse values. */
    public static void write(Answer result, boolean recourse, Writer out) throws IOException {
        ResultCsv table = new ResultCsv(result, out);
        table.summary();
        if (result.hasSolution()) {
            table.plan();
        }
        if (result.hasSolution() && recourse) {
            table.scenarios();
        }
        if (result.hasSolution()) {
            table.labels(recourse);
            table.readings();
        }
        if (result.diagnosis().isPresent()) {
            table.diagnosis(result.diagnosis().get());
        }
        table.line("stopReason", Name.of(""), "", Verdict.word(result.stopReason()));
    }

    /** The table for a run whose time ended before there was a model to solve. */
    public static String ofUnstarted() {
        return "kind,name,scenario,value\nstatus,,,unknown\nstopReason,,,time-limit\n";
    }

    private void summary() throws IOException {
        List<String> heads = new ArrayList<>(List.of("kind", "name"));
        IntStream.rangeClosed(1, indices).forEach(i -> heads.add("index" + i));
        heads.addAll(List.of("scenario", "value"));
        out.write(Csv.line(heads));
        Name objective = Name.of(result.model().objectiveName().orElse(""));
        line("status", Name.of(""), "", Verdict.word(result.status()));
        line("objective", objective, "", result.hasSolution() ? Csv.number(result.objective()) : "");
        line("bound", objective, "", Csv.number(result.bound()));
        line("gap", objective, "", Csv.number(result.gap()));
    }

    private void plan() throws IOException {
        for (Part variable : result.variables()) {
            line("variable", variable.name(), "", Csv.number(result.value(variable)));
        }
        for (Part chance : result.chanceConstraints()) {
            ChanceOutcome outcome = result.chance(chance);
            line("required", chance.name(), "", probability(outcome.required()));
            line("achieved", chance.name(), "", probability(outcome.achieved()));
            for (int scenario : outcome.violated()) {
                line(
                        "violated",
                        chance.name(),
                        Integer.toString(scenario),
                        Csv.number(result.model().scenarios().probability(scenario - 1)));
            }
        }
    }

    private void scenarios() throws IOException {
        for (int s = 0; s < result.model().scenarios().count(); s++) {
            String scenario = Integer.toString(s + 1);
            for (Part chance : result.chanceConstraints()) {
                line("mode", chance.name(), scenario, result.mode(chance, s));
            }
            for (Part decision : result.recourseVariables()) {
                line("recourse", decision.name(), scenario, Csv.number(result.value(decision, s)));
            }
        }
    }

    /** The label of each scenario whose number stands in the table. */
    private void labels(boolean all) throws IOException {
        List<String> labels = result.model().scenarios().labels();
        BitSet named = new BitSet();
        named.set(0, all ? labels.size() : 0);
        result.solution().dropped().forEach(named::or);
        for (int s = named.nextSetBit(0); s >= 0 && s < labels.size(); s = named.nextSetBit(s + 1)) {
            line("label", Name.of(""), Integer.toString(s + 1), Csv.text(labels.get(s)));
        }
    }

    private void readings() throws IOException {
        for (Readings.NamedValue value : result.namedValues()) {
            line(
                    value.random() ? "mean" : "value",
                    value.name(),
                    "",
                    Csv.number(value.spread().mean()));
            if (value.random()) {
                line("least", value.name(), "", Csv.number(value.spread().least()));
                line("most", value.name(), "", Csv.number(value.spread().most()));
            }
        }
        for (RiskOutcome risk : result.risks()) {
            line("riskLevel", risk.place(), "", probability(risk.level()));
            if (risk.measure().equals("cvar")) {
                line("cvar", risk.place(), "", Csv.number(risk.value()));
            }
            line("valueAtRisk", risk.place(), "", Csv.number(risk.valueAtRisk()));
        }
        for (RowOutcome row : result.rows()) {
            line("slack", row.name(), "", Csv.number(row.slack()));
            line("price", row.name(), "", Figures.price(row.price(), Csv::number));
        }
    }

    private void diagnosis(Diagnosis diagnosis) throws IOException {
        names("conflict", diagnosis.conflict());
        names("bounds", diagnosis.bounds());
        for (Map.Entry<Name, Double> level : diagnosis.reachable().entrySet()) {
            line("reachable", level.getKey(), "", probability(level.getValue()));
        }
        names("runaway", diagnosis.runaway());
        line("complete", Name.of(""), "", Boolean.toString(diagnosis.complete()));
    }

    private void names(String kind, List<Name> names) throws IOException {
        for (Name name : names) {
            line(kind, name, "", "");
        }
    }

    private static String probability(double value) {
        return Csv.number(Levels.rounded(value));
    }

    /** The columns are those that the variables and chance constraints need. A longer name stands whole in its cell. */
    private void line(String kind, Name given, String scenario, String value) throws IOException {
        Name name = given.index().size() > indices ? Name.of(given.toString()) : Names.written(given);
        List<String> cells = new ArrayList<>(List.of(kind, Csv.text(name.base())));
        for (int i = 0; i < indices; i++) {
            Object member = i < name.index().size() ? name.index().get(i) : "";
            cells.add(member instanceof Number ? member.toString() : Csv.text(member.toString()));
        }
        cells.addAll(List.of(scenario, value));
        out.write(Csv.line(cells));
    }
}
