package dev.chancery.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of a model with 24 like constraints, numbers of nine and more digits, and long names. */
class ReportTest {
    private static final Map<String, String> PAGES = new LinkedHashMap<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writePages() throws IOException {
        String city = folder.resolve("city.ccp").toString();
        try (InputStream model = ReportTest.class.getResourceAsStream("city.ccp")) {
            Files.copy(model, Path.of(city));
        }
        String plan = folder.resolve("plan.csv").toString();
        page("plan", "solve", city, "--samples", "40", "--output", plan);
        page("holdout", "solve", city, "--samples", "60", "--holdout", "0.3", "--vary", "risk=0,0.05,0.1");
        page("elsewhere", "solve", city, "--samples", "40", "--vary", "risk=0.1,0.2");
        page("validation", "validate", city, "--samples", "500", "--solution", plan);
        page("comparison", "compare", "../examples/energy.ccp", "../examples/energy.json");
        for (String example : List.of("lot-sizing", "network-design", "savings", "flood-budget")) {
            page(example, "solve", "../examples/" + example + ".ccp", "../examples/" + example + ".json");
        }
    }

    private static void page(String name, String... arguments) throws IOException {
        Path file = folder.resolve(name + ".html");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        int status = Ccp.run(
                new Invocation(both, both, false, () -> 0),
                Stream.concat(Stream.of(arguments), Stream.of("--report", file.toString()))
                        .toArray(String[]::new));
        assertThat(status).as(bytes.toString(StandardCharsets.UTF_8)).isZero();
        PAGES.put(name, Files.readString(file));
    }

    private static String between(String page, String from, String to) {
        String rest = PAGES.get(page).substring(PAGES.get(page).indexOf(from));
        return rest.substring(0, rest.indexOf(to, from.length()));
    }

    @Test
    void itOpensWithTheDecisionAndEndsWithTheSolver() {
        assertThat(Pattern.compile("<h2>(.*?)</h2>")
                        .matcher(PAGES.get("plan"))
                        .results()
                        .map(found -> found.group(1)))
                .startsWith("In short", "The plan")
                .endsWith("The solver&#39;s details");
        assertThat(between("plan", "<header>", "</section>"))
                .contains(
                        "the city&#39;s <code>load</code> is met. &#60;b&#62;Text",
                        "Watt hours to contract.",
                        "Cents for one day.",
                        "each of the 24 holds in 95%",
                        "123,456,789,012",
                        "most for hour ")
                .doesNotContain("node", "bound");
    }

    @Test
    void timeIsAChartTwoIndicesAGridAndLikeConstraintsOneChart() {
        assertThat(between("plan", "<h3>Reserve", "<h3>"))
                .containsOnlyOnce("<figure>")
                .contains("<p>Hours</p>");
        assertThat(between("plan", "<h3>Buy", "<h3>")).contains("<table class=\"grid\">");
        assertThat(between("plan", "<h3>Covered", "<h3>")).containsOnlyOnce("<figure>");
    }

    @Test
    void theFrontierPassesThroughThePlanOrSaysWhyNot() {
        String headline =
                between("holdout", "<span>Daily cost</span><b>", "</b>").replaceAll(".*>", "");
        assertThat(PAGES.get("holdout"))
                .contains(
                        "<td>0.05</td><td data-head=\"Daily cost\">" + headline + "</td>",
                        "on the 42 training scenarios alone")
                .doesNotContain("none of these points");
        assertThat(PAGES.get("elsewhere")).contains("The plan is none of these points");
    }

    @Test
    void aValidationSaysByHowMuchThePlanFallsShort() {
        assertThat(PAGES.get("validation"))
                .contains("The plan falls short", "Worst miss", "The load is met in that hour.");
    }

    @Test
    void nothingIsHiddenOrCutOffInABrowser() throws IOException, InterruptedException {
        Optional<Path> browser = Browser.find();
        if (browser.isEmpty()) {
            System.err.println("The report's layout test was skipped: Chromium is not on the PATH.");
            Assumptions.abort("Chromium is not on the PATH.");
        }
        assertThat(Browser.faults(browser.get(), PAGES, Files.createDirectory(folder.resolve("sound"))))
                .isEqualTo("none");
        String spoilt = PAGES.get("plan")
                .replace("</style>", "figure > div { margin-left: 2ch !important } table { overflow: hidden }</style>");
        assertThat(Browser.faults(
                        browser.get(), Map.of("spoilt", spoilt), Files.createDirectory(folder.resolve("spoilt"))))
                .contains("spoilt at 375: text is cut off", "can hide its content");
    }
}
