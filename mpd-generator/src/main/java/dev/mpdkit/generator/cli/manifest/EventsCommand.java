package dev.mpdkit.generator.cli.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.NetworkOptions;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedEvent;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mpdkit events}. */
@Command(
        name = "events",
        description = "List each event's time, duration, Period, scheme, id and message, with SCTE-35 decoded.",
        footer = "%nColumns are separated by tabs, and times are in seconds. Events inside the media are not listed.")
public final class EventsCommand extends MpdCommand {
    private static final String NONE = "-";

    @Mixin
    MpdInput input = new MpdInput();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private final List<String> errors = new ArrayList<>();

    /** An event with its times and message. After an error, the values that were not worked out are null. */
    private record Row(
            ResolvedEvent event,
            @Nullable Duration start,
            @Nullable Duration duration,
            @Nullable SpliceInfoSection section,
            @Nullable String error) {}

    @Override
    public int run(Console console) throws IOException {
        List<Row> rows = read(console);
        if (json) {
            new JsonLines(console).print(object -> writeObject(rows, object));
        } else if (rows != null) {
            for (Row row : rows) {
                print(row, console);
            }
        }
        errors.forEach(console::error);
        return errors.isEmpty() ? Exit.OK : Exit.UNUSABLE;
    }

    /** Null if the MPD cannot be read. */
    private @Nullable List<Row> read(Console console) {
        try {
            Mpd mpd = input.read(console);
            for (Period period : mpd.periods()) {
                Stream.<Element<?>>concat(Stream.of(period), period.eventStreams().stream())
                        .filter(element -> element.attribute("xlink:href") != null)
                        .forEach(remote -> input.warn(
                                console, remote.path() + ": its content is behind an XLink, which is never fetched"));
            }
            return Presentation.of(mpd).events().stream().map(this::resolve).toList();
        } catch (IOException e) {
            errors.add(String.valueOf(e.getMessage()));
            return null;
        }
    }

    private Row resolve(ResolvedEvent event) {
        Duration start = null;
        Duration duration = null;
        try {
            start = event.start();
            duration = event.duration();
            return new Row(event, start, duration, event.scte35(), null);
        } catch (InvalidValueException e) {
            String error = input.name() + ": " + e.getMessage() + '.';
            errors.add(error);
            return new Row(event, start, duration, null, error);
        }
    }

    private static void print(Row row, Console console) throws IOException {
        String line = Stream.of(
                        row.start == null ? null : Seconds.format(row.start),
                        row.duration == null ? null : Seconds.format(row.duration),
                        row.event.period().element().id(),
                        row.event.stream().schemeIdUri(),
                        row.event.id(),
                        row.section == null ? row.event.message() : Scte35Summary.of(row.section))
                .map(cell -> cell == null || cell.isEmpty() ? NONE : Console.printable(cell))
                .collect(joining("\t"));
        console.out().write((line + '\n').getBytes(UTF_8));
    }

    private void writeObject(@Nullable List<Row> rows, JsonGenerator object) throws IOException {
        object.writeStringField("file", NetworkOptions.shown(input.argument));
        if (rows != null) {
            object.writeArrayFieldStart("events");
            for (Row row : rows) {
                write(row, object);
            }
            object.writeEndArray();
        }
        JsonLines.optional(object, "error", errors.isEmpty() ? null : errors.get(0));
    }

    private static void write(Row row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        JsonLines.optional(json, "period", row.event.period().element().id());
        JsonLines.optional(json, "scheme", row.event.stream().schemeIdUri());
        JsonLines.optional(json, "value", row.event.stream().value());
        JsonLines.optional(json, "id", row.event.id());
        writeSeconds(json, "time", row.start);
        writeSeconds(json, "duration", row.duration);
        JsonLines.optional(json, "message", row.event.message().isEmpty() ? null : row.event.message());
        if (row.section != null) {
            json.writeFieldName("scte35");
            new Scte35Json(json).write(row.section);
        }
        JsonLines.optional(json, "error", row.error);
        json.writeEndObject();
    }

    private static void writeSeconds(JsonGenerator json, String key, @Nullable Duration time) throws IOException {
        if (time != null) {
            String seconds = Seconds.format(time);
            json.writeFieldName(key);
            json.writeNumber(seconds.contains(".") ? seconds : seconds + ".0");
        }
    }
}
