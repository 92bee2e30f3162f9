package dev.chancery.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays pages out in headless Chromium, on a phone, a tablet, a desktop and paper. */
final class Browser {
    /** A4, less the margins. */
    private static final int PAPER = 718;

    private Browser() {}

    static Optional<Path> find() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** A line for each fault, or "none". Frames give the widths, since no window is as narrow as a phone. */
    static String faults(Path browser, Map<String, String> pages, Path folder)
            throws IOException, InterruptedException {
        StringBuilder frames = new StringBuilder("<!DOCTYPE html><meta charset=\"utf-8\"><pre id=\"faults\"></pre>");
        pages.forEach((name, page) -> {
            IntStream.of(375, 560, 740, 1280)
                    .forEach(width -> frames.append(frame(name + " at " + width, width, page)));
            frames.append(frame(name + " in print", PAPER, page.replace("@media print", "@media all")));
        });
        try (InputStream script = Browser.class.getResourceAsStream("layout.js")) {
            frames.append("<script>")
                    .append(new String(script.readAllBytes(), StandardCharsets.UTF_8))
                    .append("</script>");
        }
        Path harness = Files.writeString(folder.resolve("frames.html"), frames);
        Path dump = folder.resolve("dump.html");
        Path log = folder.resolve("browser.log");
        // The sandbox does not start for root, as in a container. No name resolves, so nothing leaves the machine.
        Process process = new ProcessBuilder(
                        browser.toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--hide-scrollbars",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        harness.toUri().toString())
                .redirectOutput(dump.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the browser ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        Matcher faults = Pattern.compile("(?s)<pre id=\"faults\">(.*?)</pre>").matcher(Files.readString(dump));
        return faults.find() ? faults.group(1) : Files.readString(log);
    }

    private static String frame(String title, int width, String page) {
        return "<iframe title=\"" + title + "\" style=\"width:" + width + "px;border:0\" srcdoc=\""
                + page.replace("&", "&amp;").replace("\"", "&quot;") + "\"></iframe>";
    }
}
