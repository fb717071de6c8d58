package at.tarifblick.records.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Reads a JSON list of flat objects as rows: bare, or under the key {@code records}. A row's line is its place in the list. */
public final class JsonTable {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(FileLimits.LINE_LENGTH)
                    .maxNestingDepth(10)
                    .build())
            .build();

    private JsonTable() {}

    public static <T> void read(
            InputStream in,
            FileLimits limits,
            List<String> columns,
            Function<Cells, Optional<T>> conversion,
            RowSink<T> sink) {
        try (var text = TextInput.open(in, limits);
                var json = JSON.createParser(ObjectReadContext.empty(), text)) {
            var first = json.nextToken();
            boolean wrapped = first == JsonToken.START_OBJECT && "records".equals(json.nextName());
            if ((wrapped ? json.nextToken() : first) != JsonToken.START_ARRAY) {
                throw new UnreadableFile("expected a JSON list of records, or {\"records\": […]}");
            }
            for (long line = 1; json.nextToken() != JsonToken.END_ARRAY; line++) {
                if (line > limits.rows()) {
                    throw new UnreadableFile.TooLarge(
                            "the list has more than the limit of " + limits.rows() + " records; split it");
                }
                readRow(json, line, columns, conversion, sink);
            }
            if ((wrapped && json.nextToken() != JsonToken.END_OBJECT) || json.nextToken() != null) {
                throw new UnreadableFile("something follows the list of records");
            }
        } catch (JacksonException e) {
            throw new UnreadableFile("this is not valid JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw UnreadableFile.brokenOff(e);
        }
    }

    private static <T> void readRow(
            JsonParser json,
            long line,
            List<String> columns,
            Function<Cells, Optional<T>> conversion,
            RowSink<T> sink) {
        var cells = new LinkedHashMap<String, String>();
        Optional<T> value;
        try {
            readCells(json, columns, cells);
            value = conversion.apply(column -> CellText.clean(column, cells.getOrDefault(column, "")));
        } catch (BadCell fault) {
            sink.reject(fault.at(line, cells.toString()));
            return;
        }
        value.ifPresentOrElse(row -> sink.accept(line, row), sink::skip);
    }

    /** Reads to the record's end even where it is faulty, so that the next one starts cleanly. */
    private static void readCells(JsonParser json, List<String> columns, Map<String, String> cells) {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            throw new BadCell("", "a record must be a JSON object");
        }
        BadCell fault = null;
        for (var name = json.nextName(); name != null; name = json.nextName()) {
            var token = json.nextToken();
            if (!columns.contains(name) || !token.isScalarValue()) {
                json.skipChildren();
                fault = new BadCell(
                        name,
                        columns.contains(name)
                                ? "expected a text or a number"
                                : "this field is unknown; the fields are " + String.join(", ", columns));
            } else if (token != JsonToken.VALUE_NULL && cells.put(name, json.getString()) != null) {
                fault = new BadCell(name, "this field stands twice");
            }
        }
        if (fault != null) {
            throw fault;
        }
    }
}
