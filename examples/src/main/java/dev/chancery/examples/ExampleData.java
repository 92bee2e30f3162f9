package dev.chancery.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The examples' data. All of it is made up or drawn from seeded generators; none describes a real business.
 *
 * <p>{@code java ExampleData.java FOLDER} writes it as the JSON and CSV files that stand beside the models.
 */
public final class ExampleData {
    static final List<String> PROJECTS =
            List.of("app", "audit", "billing", "cache", "export", "login", "maps", "reports", "search", "sync");
    static final List<String> RESOURCES = List.of("design", "coding", "testing");
    static final List<String> SOURCES = List.of("wind", "solar", "tidal", "diesel");

    static final List<String> FUNDS = List.of("cash", "bonds", "shares", "property", "timber");
    static final List<String> DISTRICTS = List.of("harbour", "oldTown", "junction", "meadows", "hillfoot");

    static final List<String> PLACES = List.of("lake", "spring", "ash", "birch", "cedar", "elm");
    static final List<List<String>> MAINS = Stream.of(
                    "lake ash",
                    "lake birch",
                    "lake cedar",
                    "spring birch",
                    "spring cedar",
                    "spring elm",
                    "ash birch",
                    "birch ash",
                    "birch cedar",
                    "cedar elm",
                    "elm cedar")
            .map(ends -> List.of(ends.split(" ", -1)))
            .toList();

    private ExampleData() {}

    /** The cost of a tonne in each of eight weeks. */
    static double[] unitCost() {
        return new double[] {20, 21, 23, 26, 24, 22, 21, 25};
    }

    /** Orders by scenario and week. A busy season lifts all weeks of a scenario together. */
    static double[][] demand() {
        return days(100, 1, 40, 45, 60, 80, 70, 50, 45, 65);
    }

    /** What each project is worth. */
    static double[] worth() {
        return new double[] {92, 31, 64, 27, 38, 45, 71, 53, 80, 59};
    }

    /** Days of work by scenario, project and resource. */
    static double[][][] need() {
        Random random = new Random(2);
        double[] worth = worth();
        double[][] estimate = new double[worth.length][RESOURCES.size()];
        for (int p = 0; p < worth.length; p++) {
            double size = worth[p] / 3;
            Arrays.setAll(estimate[p], r -> around(size, 0.3, random));
        }
        double[][][] need = new double[60][worth.length][RESOURCES.size()];
        for (double[][] projects : need) {
            for (int p = 0; p < worth.length; p++) {
                double[] days = estimate[p];
                Arrays.setAll(projects[p], r -> Math.round(around(days[r], 0.2, random)));
            }
        }
        return need;
    }

    /** The share of capacity delivered, by scenario, season and source. */
    static double[][][] availability() {
        Random random = new Random(3);
        double[][] usual = {{0.3, 0.65, 0.45, 0.95}, {0.55, 0.15, 0.45, 0.95}};
        double[] spread = {0.35, 0.25, 0.1, 0.03};
        double[][][] availability = new double[80][usual.length][spread.length];
        for (double[][] seasons : availability) {
            for (int q = 0; q < usual.length; q++) {
                double[] mean = usual[q];
                Arrays.setAll(
                        seasons[q], s -> Math.min(100, Math.round(around(100 * mean[s], spread[s], random))) / 100.0);
            }
        }
        return availability;
    }

    /** The peak load by scenario and season. */
    static double[][] load() {
        Random random = new Random(4);
        double[] usual = {42, 50};
        double[][] load = new double[80][usual.length];
        for (double[] seasons : load) {
            Arrays.setAll(seasons, q -> Math.round(around(usual[q], 0.08, random)));
        }
        return load;
    }

    /** Whole amounts by scenario and item, which a busy day lifts together. */
    private static double[][] days(int count, long seed, double... usual) {
        Random random = new Random(seed);
        double[][] days = new double[count][usual.length];
        for (double[] day : days) {
            double busy = around(1, 0.08, random);
            Arrays.setAll(day, i -> Math.round(around(busy * usual[i], 0.15, random)));
        }
        return days;
    }

    /** Frames ordered, by scenario and kind of job. */
    static double[][] frames() {
        return days(50, 5, 900, 600, 200);
    }

    private static Map<String, Object> renderFarm() {
        return Map.of(
                "Machines", List.of("cpu", "gpu"),
                "Jobs", List.of("preview", "film", "smoke"),
                "lease", new double[] {9, 25},
                "power", new double[] {2, 5},
                "speed", new double[][] {{60, 10, 8}, {90, 40, 15}},
                "cloudPrice", new double[] {0.3, 1.1, 1.9},
                "frames", frames());
    }

    static double[] mainPrice() {
        return new double[] {50, 72, 95, 58, 47, 66, 21, 23, 30, 26, 28};
    }

    static double[] mainCapacity() {
        return new double[] {60, 70, 60, 40, 45, 40, 25, 25, 30, 30, 25};
    }

    static double[] wells() {
        return new double[] {100, 60, 0, 0, 0, 0};
    }

    /** Water drawn, by scenario and place. */
    static double[][] draw() {
        return days(40, 6, 0, 0, 30, 35, 25, 20);
    }

    private static Map<String, Object> waterBoard() {
        return Map.of(
                "Places",
                PLACES,
                "Mains",
                MAINS,
                "price",
                mainPrice(),
                "capacity",
                mainCapacity(),
                "wells",
                wells(),
                "draw",
                draw());
    }

    /** Returns in percent, by scenario and fund. The market moves all funds, some against it. */
    static double[][] growth() {
        Random random = new Random(7);
        double[] usual = {1, 3, 9, 6, 5};
        double[] withMarket = {0, -1, 14, 7, 2};
        double[] own = {0.2, 4, 6, 6, 9};
        double[][] growth = new double[100][usual.length];
        for (double[] year : growth) {
            double market = random.nextGaussian();
            Arrays.setAll(
                    year,
                    f -> Math.round(10 * (usual[f] + withMarket[f] * market + own[f] * random.nextGaussian())) / 10.0);
        }
        return growth;
    }

    /** Contents in percent, by nutrient and ingredient. By-products are cheap, and vary most. */
    static Map<String, Object> feedMill() {
        return Map.of(
                "Ingredients", List.of("barley", "maize", "soy", "rapeseed", "peas", "bran"),
                "Nutrients", List.of("protein", "fat", "starch"),
                "price", new double[] {190, 210, 430, 290, 270, 140},
                "typical", new double[][] {{11, 8.5, 45, 34, 22, 15}, {2, 4, 2, 3, 1, 3.5}, {52, 63, 5, 5, 44, 19}},
                "spread",
                        new double[][] {{1, 0.6, 1.5, 3, 2, 2.5}, {0.2, 0.4, 0.5, 0.9, 0.2, 0.8}, {2, 1.5, 1, 1, 3, 5}},
                "needed", new double[] {18, 2.4, 33});
    }

    static double[] fullCost() {
        return new double[] {40, 55, 30, 25, 20};
    }

    /** Points of harm by scenario, kind of harm and district. A district's flood does all kinds at once. */
    static double[][][] harm() {
        Random random = new Random(8);
        double[][] usual = {{20, 45, 8, 4, 14}, {25, 10, 40, 6, 8}, {2, 1, 6, 45, 12}};
        double[][][] harm = new double[40][usual.length][DISTRICTS.size()];
        for (double[][] year : harm) {
            for (int d = 0; d < DISTRICTS.size(); d++) {
                double flood = around(1, 0.9, random);
                for (int h = 0; h < usual.length; h++) {
                    year[h][d] = (double) Math.round(around(flood * usual[h][d], 0.2, random));
                }
            }
        }
        return harm;
    }

    /** A normal draw, cut off at zero, whose standard deviation is the given share of its mean. */
    private static double around(double mean, double spread, Random random) {
        return Math.max(0, mean * (1 + spread * random.nextGaussian()));
    }

    /** Writes the files into the folder that the only argument names. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        writeTutorial(Files.createDirectories(folder.resolve("tutorial")));
        Files.write(folder.resolve("meter.csv"), meter());
        write(folder.resolve("savings.json"), Map.of("Funds", FUNDS, "growth", growth()));
        write(
                folder.resolve("flood-budget.json"),
                Map.of("Districts", DISTRICTS, "budget", 70, "fullCost", fullCost(), "harm", harm()));
        write(folder.resolve("feed-blend.json"), feedMill());
        write(folder.resolve("servers.json"), renderFarm());
        write(folder.resolve("network-design.json"), waterBoard());
        write(
                folder.resolve("lot-sizing.json"),
                Map.of(
                        "horizon",
                        8,
                        "unitCost",
                        unitCost(),
                        "setupCost",
                        300,
                        "holdingCost",
                        2,
                        "capacity",
                        200,
                        "demand",
                        demand()));
        write(
                folder.resolve("knapsack.json"),
                Map.of(
                        "Projects",
                        PROJECTS,
                        "Resources",
                        RESOURCES,
                        "worth",
                        worth(),
                        "budget",
                        new double[] {100, 120, 110},
                        "need",
                        need()));
        write(
                folder.resolve("energy.json"),
                Map.of(
                        "Sources",
                        SOURCES,
                        "cost",
                        new double[] {110, 60, 260, 150},
                        "room",
                        new double[] {90, 60, 40, 50},
                        "emissions",
                        new double[] {0, 0, 0, 900},
                        "emissionCap",
                        18000,
                        "availability",
                        availability(),
                        "load",
                        load()));
    }

    private static void writeTutorial(Path folder) throws IOException {
        writeTable(folder.resolve("breads.csv"), List.of("Breads,cost", "white,0.9", "rye,1.4", "spelt,2.3"));
        writeTable(folder.resolve("last-year.csv"), orders(2022));
        writeTable(folder.resolve("this-year.csv"), orders(2023));
    }

    /** A bakery's orders on each day of a year, which is also the seed. */
    private static List<String> orders(int year) {
        List<String> lines = new ArrayList<>(List.of("date,orders[white],orders[rye],orders[spelt]"));
        LocalDate date = LocalDate.ofYearDay(year, 1);
        for (double[] day : days(date.lengthOfYear(), year, 120, 70, 30)) {
            lines.add(date + "," + (long) day[0] + "," + (long) day[1] + "," + (long) day[2]);
            date = date.plusDays(1);
        }
        return lines;
    }

    /** A campus's hourly meter in local time, for the first quarter of a year. Its last day loses an hour to the clocks. */
    private static List<String> meter() {
        Random random = new Random(9);
        List<String> lines =
                new ArrayList<>(List.of("Generated data for a Chancery example", "timestamp,kW,temperature"));
        double busy = 1;
        ZonedDateTime time = LocalDate.of(2024, 1, 1).atStartOfDay(ZoneId.of("Europe/Berlin"));
        for (; time.getMonthValue() < 4; time = time.plusHours(1)) {
            busy = time.getHour() == 0 ? around(1, 0.1, random) : busy;
            double daylight = Math.max(0, StrictMath.sin(Math.PI * (time.getHour() - 6) / 14));
            lines.add(time.toLocalDateTime() + "," + Math.round(around(busy * (300 + 400 * daylight), 0.04, random))
                    + "," + Math.round(40 * (1 - busy) + 6 * daylight));
        }
        return lines;
    }

    private static void writeTable(Path file, List<String> lines) throws IOException {
        Files.writeString(file, "Generated data for the Chancery tutorial\n" + String.join("\n", lines) + "\n");
    }

    private static void write(Path file, Map<String, Object> values) throws IOException {
        Files.writeString(
                file,
                new TreeMap<>(values)
                        .entrySet().stream()
                                .map(entry -> "  \"" + entry.getKey() + "\": " + json(entry.getValue()))
                                .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
    }

    private static String json(Object value) {
        if (value instanceof List<?> members) {
            return members.stream()
                    .map(member -> member instanceof List<?> ? json(member) : "\"" + member + "\"")
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Object[] scenarios) {
            return Arrays.stream(scenarios)
                    .map(ExampleData::numbers)
                    .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
        }
        return numbers(value);
    }

    private static String numbers(Object value) {
        String wrapped = Arrays.deepToString(new Object[] {value}).replaceAll("\\.0\\b", "");
        return wrapped.substring(1, wrapped.length() - 1);
    }
}
