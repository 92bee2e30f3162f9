package dev.chancery.internal.output.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The pieces that a page is made of. */
final class Html {
    /** More rows of one table would make the page slow to open. */
    static final int MOST_ROWS = 5000;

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

    static String note(String text) {
        return "<p class=\"note\">" + escape(text) + "</p>\n";
    }

    /** A titled box of half the page's width. */
    static String card(String title, String markup) {
        return "<section>" + element("h2", title) + markup + "</section>\n";
    }

    static String wideCard(String title, String markup) {
        return "<section class=\"wide\">" + element("h2", title) + markup + "</section>\n";
    }

    /** Two pieces side by side, or one above the other on a narrow screen. */
    static String pair(String leftMarkup, String rightMarkup) {
        return "<div class=\"pair\"><div>" + leftMarkup + "</div><div>" + rightMarkup + "</div></div>";
    }

    /** A table that scrolls under its head. Each row is the markup of its cells. */
    static <T> String table(List<String> heads, List<T> items, int most, Function<T, String> row) {
        return "<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>"
                + heads.stream().map(head -> element("th", head)).collect(Collectors.joining())
                + "</tr></thead><tbody>\n"
                + items.stream()
                        .limit(most)
                        .map(item -> "<tr>" + row.apply(item) + "</tr>\n")
                        .collect(Collectors.joining())
                + "</tbody></table></div>\n"
                + (items.size() > most
                        ? note("And " + (items.size() - most) + " more, which the JSON and CSV output list.")
                        : "");
    }

    static String cells(String... texts) {
        return Arrays.stream(texts).map(text -> element("td", text)).collect(Collectors.joining());
    }

    /** A cell with a bar as long as a value's size, out of the largest. */
    static String bar(double value, double largest) {
        long percent = largest > 0 ? Math.round(100 * Math.abs(value) / largest) : 0;
        return "<td class=\"bar\"><i" + (value < 0 ? " class=\"negative\"" : "") + " style=\"width:" + percent
                + "%\"></i></td>";
    }

    static String page(String title, String headerMarkup, String cardsMarkup) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
                + element("title", title) + "\n<style>\n" + style() + "</style></head>\n<body><header>"
                + element("h1", title) + headerMarkup + "</header>\n<main>\n" + cardsMarkup + "</main></body></html>\n";
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
