package dev.chancery.internal.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.chancery.data.DataException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams JSON text into {@link Tokens}. */
public final class JsonReader {
    /** The deepest nesting of arrays and objects, in any source. */
    static final int MAX_DEPTH = 64;

    static final String ONE_OBJECT = "Write one object with a key for each name, as in {\"risk\": 0.05}.";

    private static final int EXACT_DIGITS = 15;

    // Infinity stands for no limit. NaN is parsed only so that the binder can refuse it by name.
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private final String origin;
    private final String text;
    private final @Nullable InputFile file;

    /** Work that a parser does. */
    @FunctionalInterface
    interface Parsing<T> {
        T with(JsonParser parser) throws IOException;
    }

    JsonReader(InputFile file) {
        origin = file.toString();
        text = "";
        this.file = file;
    }

    private JsonReader(String origin, String text) {
        this.origin = origin;
        this.text = text;
        file = null;
    }

    /** The entries of a file that holds one object. */
    public static List<Entry> object(InputFile file) {
        Tokens tokens = new JsonReader(file).read();
        if (tokens.kind(0) != Tokens.Kind.MAP) {
            throw tokens.fault(0, "the file holds " + tokens.describe(0) + ". " + ONE_OBJECT);
        }
        List<Entry> entries = new ArrayList<>();
        for (int key = 1; key < tokens.next(0); key = tokens.next(key + 1)) {
            entries.add(new Entry(tokens.member(key).toString(), tokens, key + 1, file.toString()));
        }
        return entries;
    }

    /** One value from the command line. Shells strip quotes, so words that are not JSON count as text. */
    public static Entry value(String name, String text) {
        String origin = "--set " + name;
        try {
            return new Entry(name, new JsonReader(origin, Shorthand.spelledOut(text)).read(), 0, "--set");
        } catch (DataException notJson) {
            if (text.isEmpty() || !Character.isLetter(text.codePointAt(0))) {
                throw notJson;
            }
            Tokens word = new Tokens(at -> origin, 1);
            word.addMember(text);
            return new Entry(name, word, 0, "--set");
        }
    }

    private Tokens read() {
        return parse(parser -> {
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw new DataException(origin + ": there is no data here. Write "
                        + (file != null ? "one JSON object, as in {\"risk\": 0.05}." : "a JSON value after the '='."));
            }
            Tokens tokens = new Tokens(at -> placeOfToken(0, at), 0);
            readValue(parser, tokens, first, 0);
            requireEnd(parser);
            return tokens;
        });
    }

    /** A parser that starts after so many characters. */
    JsonParser open(long offset) throws IOException {
        if (file == null) {
            return JSON.createParser(text);
        }
        Reader in = file.text();
        if (in.skip(offset) < offset) {
            in.close();
            throw new IOException("it changed while it was read");
        }
        return JSON.createParser(in);
    }

    /** Runs a parser from the start, and explains its faults. */
    <T> T parse(Parsing<T> work) {
        try (JsonParser parser = open(0)) {
            try {
                return work.with(parser);
            } catch (JsonProcessingException e) {
                throw malformed(e, parser);
            }
        } catch (IOException e) {
            throw file == null ? new UncheckedIOException(e) : file.fault(e);
        }
    }

    void requireEnd(JsonParser parser) throws IOException {
        if (parser.nextToken() != null) {
            throw new DataException(place(parser.currentTokenLocation())
                    + ": more follows the end of the JSON value. Remove it, or check the brackets.");
        }
    }

    void readValue(JsonParser parser, Tokens tokens, JsonToken token, int depth) throws IOException {
        switch (token) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> tokens.addNumber(number(parser));
            case VALUE_STRING, FIELD_NAME -> tokens.addMember(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> tokens.addBoolean(token == JsonToken.VALUE_TRUE);
            case START_ARRAY -> readContainer(parser, tokens, Tokens.Kind.LIST, depth + 1);
            case START_OBJECT -> readContainer(parser, tokens, Tokens.Kind.MAP, depth + 1);
            default -> tokens.addNull();
        }
    }

    private void readContainer(JsonParser parser, Tokens tokens, Tokens.Kind kind, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new DataException(place(parser.currentTokenLocation()) + ": the data is nested more than " + MAX_DEPTH
                    + " levels deep. Nest one level for each index, and one for the scenarios.");
        }
        int container = tokens.open(kind);
        int values = 0;
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            readValue(parser, tokens, token, depth);
            values++;
        }
        tokens.close(container, kind == Tokens.Kind.MAP ? values / 2 : values);
    }

    /**
     * The current number. Up to 15 digits and their power of ten are both exact as doubles, so one division rounds
     * correctly; that covers most data, and spares a cold JVM the string and the general parser for each number.
     */
    private static double number(JsonParser parser) throws IOException {
        int length = parser.getTextLength();
        if (length > EXACT_DIGITS) {
            return parser.getDoubleValue();
        }
        char[] chars = parser.getTextCharacters();
        int start = parser.getTextOffset();
        boolean negative = chars[start] == '-';
        long digits = 0;
        long scale = 0;
        for (int i = negative ? start + 1 : start; i < start + length; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == '.') {
                scale = 1;
            } else {
                return parser.getDoubleValue();
            }
        }
        return (double) (negative ? -digits : digits) / Math.max(1, scale);
    }

    private DataException malformed(JsonProcessingException e, JsonParser parser) {
        String original = String.valueOf(e.getOriginalMessage());
        // Jackson's messages end in advice on its own settings, which a user cannot act on.
        String cause = e instanceof JsonEOFException || original.startsWith("Unexpected end-of-input")
                ? "it ends before a bracket or quote is closed"
                : original.replaceAll("(?s)(: enable `|: maybe a \\(non-standard\\)| \\(for \\w+ starting at).*", "")
                        .replaceAll(", from `[^`]*`", "");
        String remedy = file != null
                ? "Check the commas, brackets and double quotes here; JSON has no comments or trailing commas."
                : "Write it as in 0.05, '[1, 2]' or '[\"a\", \"b\"]'.";
        JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        return new DataException(place(location) + ": this is not valid JSON: " + cause + ". " + remedy);
    }

    /** Parses again up to a token, counted from an offset. This spares sound files the cost of keeping places. */
    String placeOfToken(long offset, int at) {
        return parse(parser -> {
            for (int seen = 0; seen <= at && parser.nextToken() != null; ) {
                boolean counts = !parser.currentToken().isStructEnd()
                        && (seen > 0 || parser.currentTokenLocation().getCharOffset() >= offset);
                seen += counts ? 1 : 0;
            }
            return place(parser.currentTokenLocation());
        });
    }

    String place(JsonLocation location) {
        return file != null ? origin + ":" + location.getLineNr() + ":" + location.getColumnNr() : origin;
    }
}
