package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.Name;
import dev.chancery.internal.model.verify.Gaps;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.study.Frontier;
import dev.chancery.study.Frontier.Level;
import dev.chancery.study.Frontier.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A frontier as a table, as CSV and as JSON. Points may differ in their variables and chance constraints. */
public final class FrontierFormats {
    private static final int MOST_LEVELS_SHOWN = 4;
    private static final String JSON_NUMBER = "-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?";

    private FrontierFormats() {}

    public static String table(Frontier frontier) {
        List<Name> chances = chances(frontier);
        boolean each = chances.size() <= MOST_LEVELS_SHOWN;
        List<String> header = new ArrayList<>(List.of(frontier.parameter(), "Status", "Objective", "Change", "Gap"));
        header.addAll(each ? chances.stream().map(Name::toString).toList() : List.of("Lowest level"));
        header.add("Time");
        TextTable table = new TextTable();
        table.add(header);
        double previous = Double.NaN;
        for (Point point : frontier.points()) {
            double change = point.objective() - previous;
            List<String> row = new ArrayList<>(List.of(
                    point.value(),
                    status(point),
                    point.hasSolution() ? Figures.number(point.objective()) : "",
                    Double.isNaN(change) ? "" : (change > 0 ? "+" : "") + Figures.number(change),
                    point.hasSolution() ? Figures.gap(gap(point)) : ""));
            DoubleStream shares = each
                    ? chances.stream().mapToDouble(name -> level(point, name).achieved())
                    : DoubleStream.of(lowestAchieved(point.chances()).orElse(Double.NaN));
            shares.forEach(share -> row.add(Double.isNaN(share) ? "" : Figures.percent(share)));
            row.add(Figures.seconds(point.seconds()));
            table.add(row);
            previous = point.hasSolution() ? point.objective() : previous;
        }
        return table.render();
    }

    /** None without a chance constraint, or without a plan. */
    public static OptionalDouble lowestAchieved(List<Level> chances) {
        return chances.stream()
                .mapToDouble(Level::achieved)
                .filter(Double::isFinite)
                .min();
    }

    public static String csv(Frontier frontier) {
        List<Name> chances = chances(frontier);
        List<Name> variables = frontier.points().stream()
                .flatMap(point -> point.plan().keySet().stream())
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of(frontier.parameter(), "status", "objective", "bound", "gap"));
        chances.forEach(name -> header.addAll(List.of(name + " required", name + " achieved")));
        variables.forEach(name -> header.add(name.toString()));
        StringBuilder text =
                new StringBuilder(Csv.line(header.stream().map(Csv::text).toList()));
        for (Point point : frontier.points()) {
            List<String> row = new ArrayList<>(List.of(
                    point.value().matches(JSON_NUMBER) ? point.value() : Csv.text(word(point)),
                    status(point),
                    Csv.number(point.objective()),
                    Csv.number(point.bound()),
                    Csv.number(gap(point))));
            chances.forEach(name -> row.addAll(List.of(
                    Csv.number(level(point, name).required()),
                    Csv.number(level(point, name).achieved()))));
            variables.forEach(name -> row.add(Csv.number(point.plan().getOrDefault(name, Double.NaN))));
            text.append(Csv.line(row));
        }
        return text.toString();
    }

    public static String json(Frontier frontier) {
        return Json.document(json -> {
            json.writeStringField("parameter", frontier.parameter());
            json.writeArrayFieldStart("points");
            for (Point point : frontier.points()) {
                write(json, point);
            }
            json.writeEndArray();
        });
    }

    private static void write(JsonGenerator json, Point point) throws IOException {
        json.writeStartObject();
        json.writeFieldName("value");
        if (point.value().matches(JSON_NUMBER)) {
            json.writeNumber(point.value());
        } else {
            json.writeString(word(point));
        }
        json.writeStringField("status", status(point));
        Json.number(json, "objective", point.objective());
        Json.number(json, "bound", point.bound());
        Json.number(json, "gap", gap(point));
        writePlan(json, point.plan(), point.chances());
        json.writeNumberField("seconds", Math.round(point.seconds() * 1000) / 1000.0);
        json.writeEndObject();
    }

    /** The plan's values and levels, in the fields that a result has for them. */
    static void writePlan(JsonGenerator json, Map<Name, Double> plan, List<Level> chances) throws IOException {
        json.writeFieldName("variables");
        NameTree.of(List.copyOf(plan.entrySet()), Map.Entry::getKey)
                .write(json, entry -> json.writeNumber(entry.getValue()));
        json.writeFieldName("chance");
        NameTree.of(chances, Level::name).write(json, level -> {
            json.writeStartObject();
            Json.number(json, "required", level.required());
            Json.number(json, "achieved", level.achieved());
            json.writeEndObject();
        });
    }

    /** The value without the quotes of a JSON string. */
    private static String word(Point point) {
        return point.value().replaceFirst("^\"([^\"\\\\]*)\"$", "$1");
    }

    private static String status(Point point) {
        return Verdict.word(point.status());
    }

    private static double gap(Point point) {
        return point.hasSolution() ? Gaps.relative(point.objective(), point.bound()) : Double.NaN;
    }

    private static List<Name> chances(Frontier frontier) {
        return frontier.points().stream()
                .flatMap(point -> point.chances().stream())
                .map(Level::name)
                .distinct()
                .toList();
    }

    private static Level level(Point point, Name name) {
        return point.chances().stream()
                .filter(level -> level.name().equals(name))
                .findFirst()
                .orElseGet(() -> new Level(name, Double.NaN, Double.NaN));
    }
}
