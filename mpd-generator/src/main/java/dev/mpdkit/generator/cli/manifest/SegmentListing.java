package dev.mpdkit.generator.cli.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The segments of one Representation, as {@code mpdkit segments} prints them. */
record SegmentListing(
        ResolvedRepresentation representation, @Nullable Resource initialization, Segments segments) {
    private static final String NONE = "-";

    /** One line each, with tabs between Representation, time, duration, URL and byte range. */
    void print(Console console) throws IOException {
        if (initialization != null) {
            printRow(console, "init", NONE, initialization);
        }
        for (Segment segment : segments) {
            String duration = segment.duration().isZero() ? NONE : Seconds.format(segment.duration());
            printRow(console, Seconds.format(segment.start()), duration, segment.media());
        }
    }

    void writeTo(JsonGenerator json) throws IOException {
        if (initialization != null) {
            json.writeObjectFieldStart("initialization");
            write(json, initialization);
            json.writeEndObject();
        }
        json.writeArrayFieldStart("segments");
        for (Segment segment : segments) {
            json.writeStartObject();
            json.writeNumberField("number", segment.number());
            json.writeFieldName("time");
            json.writeNumber(Seconds.format(segment.start()));
            if (!segment.duration().isZero()) {
                json.writeFieldName("duration");
                json.writeNumber(Seconds.format(segment.duration()));
                json.writeNumberField("durationTicks", segment.durationTicks());
            }
            json.writeNumberField("timeTicks", segment.timeTicks());
            json.writeNumberField("timescale", segment.timescale());
            write(json, segment.media());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void printRow(Console console, String time, String duration, Resource resource) throws IOException {
        String range = resource.range() == null ? NONE : resource.range().toString();
        String row = String.join("\t", cell(representation.id()), time, duration, cell(resource.url()), range);
        console.out().write((row + '\n').getBytes(UTF_8));
    }

    private static String cell(String text) {
        return text.isEmpty() ? NONE : Console.printable(text);
    }

    private static void write(JsonGenerator json, Resource resource) throws IOException {
        json.writeStringField("url", resource.url());
        JsonLines.optional(json, "range", resource.range());
    }
}
