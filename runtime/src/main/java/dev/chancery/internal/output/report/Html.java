package dev.chancery.internal.output.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The pieces that a page is made of. An argument is text unless its name says that it is markup. */
final class Html {
    private Html() {}

    static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.appendCodePoint(Character.isISOControl(c) && c != '\n' ? ' ' : c);
            }
        });
        return safe.toString();
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    static String paragraphs(List<String> texts) {
        return texts.stream().map(text -> element("p", text) + "\n").collect(Collectors.joining());
    }

    static String note(String text) {
        return text.isEmpty() ? "" : "<p class=\"note\">" + escape(text) + "</p>\n";
    }

    /** A comment of the model, in which backticks mark a name. */
    static String comment(String text) {
        return escape(text).replaceAll("`([^`]+)`", "<code>$1</code>");
    }

    /** A heading within a section, and the comment on what it heads. */
    static String heading(String title, String comment) {
        return element("h3", title) + (comment.isEmpty() ? "" : "<p class=\"comment\">" + comment(comment) + "</p>")
                + "\n";
    }

    /** Nothing, if there is nothing to put in it. */
    static String section(String title, String markup) {
        return markup.isEmpty() ? "" : "<section>" + element("h2", title) + "\n" + markup + "</section>\n";
    }

    /** Two pieces side by side, or one above the other on a narrow screen. */
    static String pair(String leftMarkup, String rightMarkup) {
        return "<div class=\"pair\"><div>" + leftMarkup + "</div><div>" + rightMarkup + "</div></div>\n";
    }

    /** A large figure with a line above and below it. The tone is good, open or bad. */
    static String tile(String tone, String above, String figure, String below) {
        return "<div class=\"tile " + tone + "\">" + element("span", above) + element("b", figure)
                + element("span", below) + "</div>";
    }

    static String tiles(String markup) {
        return markup.isEmpty() ? "" : "<div class=\"tiles\">" + markup + "</div>\n";
    }

    static String page(String title, String comment, String sectionsMarkup) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
                + element("title", title) + "\n<style>\n" + style() + "</style></head>\n<body><header>"
                + element("h1", title)
                + (comment.isEmpty() ? "" : "<p>" + comment(comment) + "</p>")
                + "</header>\n<main>\n" + sectionsMarkup + "</main></body></html>\n";
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
