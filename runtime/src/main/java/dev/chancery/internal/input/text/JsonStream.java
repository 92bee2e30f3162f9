package dev.chancery.internal.input.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.chancery.data.DataException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a JSON file whose scenarios stay on disk. Each name has its own parser, so they can advance side by side. */
public final class JsonStream {
    private JsonStream() {}

    /** The entries of the file's object, with a feed in place of each list of scenarios. */
    public static List<Entry> entries(InputFile file, Schema schema) {
        JsonReader reader = new JsonReader(file);
        return reader.parse(parser -> {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new DataException(file + ":1:1: the file holds no JSON object. " + JsonReader.ONE_OBJECT);
            }
            List<Entry> entries = new ArrayList<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken first = parser.nextToken();
                JsonLocation start = parser.currentTokenLocation();
                long offset = start.getCharOffset();
                if (first == JsonToken.START_ARRAY && schema.isPerScenario(name)) {
                    long size = 0;
                    for (; parser.nextToken() != JsonToken.END_ARRAY; size++) {
                        parser.skipChildren();
                    }
                    Feed feed = new Feed.Counted(size, shapes -> new ListCursor(file, name, offset));
                    entries.add(Entry.fed(name, file.toString(), () -> reader.place(start), feed));
                } else {
                    Tokens tokens = new Tokens(at -> reader.placeOfToken(offset, at), 0);
                    reader.readValue(parser, tokens, first, 1);
                    entries.add(new Entry(name, tokens, 0, file.toString()));
                }
            }
            reader.requireEnd(parser);
            return entries;
        });
    }

    /** A parser inside one list, whose syntax has been checked. */
    private static final class ListCursor implements Feed.Cursor {
        private final InputFile file;
        private final JsonReader reader;
        private final String name;
        private final long offset;
        private final JsonParser parser;

        ListCursor(InputFile file, String name, long offset) {
            this.file = file;
            this.name = name;
            this.offset = offset;
            reader = new JsonReader(file);
            try {
                parser = reader.open(offset);
                parser.nextToken();
                parser.nextToken();
            } catch (IOException e) {
                throw file.fault(e);
            }
        }

        @Override
        public Feed.Run next(int count) {
            long start = offset + parser.currentTokenLocation().getCharOffset();
            Tokens tokens = new Tokens(at -> reader.placeOfToken(at == 0 ? offset : start, Math.max(0, at - 1)), 0);
            int list = tokens.open(Tokens.Kind.LIST);
            int size = 0;
            try {
                for (; size < count && parser.currentToken() != JsonToken.END_ARRAY; size++) {
                    reader.readValue(parser, tokens, parser.currentToken(), 2);
                    parser.nextToken();
                }
            } catch (IOException e) {
                throw file.fault(e);
            }
            tokens.close(list, size);
            return new Feed.Run(List.of(new Entry(name, tokens, list, file.toString())), List.of());
        }

        @Override
        public void close() {
            try {
                parser.close();
            } catch (IOException e) {
                throw file.fault(e);
            }
        }
    }
}
