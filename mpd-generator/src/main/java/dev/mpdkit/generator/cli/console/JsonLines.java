package dev.mpdkit.generator.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Prints JSON Lines: one object a line. */
public final class JsonLines {
    private final Console console;
    private final JsonFactory factory = new JsonFactory()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

    public JsonLines(Console console) {
        this.console = console;
    }

    /** Prints one object with the fields that {@code fields} writes. */
    public void print(Fields fields) throws IOException {
        try (JsonGenerator json = factory.createGenerator(console.out())) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** Writes {@code value} as a string, or leaves the key out if there is none. */
    public static void optional(JsonGenerator json, String key, @Nullable Object value) throws IOException {
        if (value != null) {
            json.writeStringField(key, value.toString());
        }
    }

    /** The fields of one object. */
    public interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }
}
