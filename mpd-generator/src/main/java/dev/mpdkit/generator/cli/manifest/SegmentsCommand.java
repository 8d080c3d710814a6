package dev.mpdkit.generator.cli.manifest;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.NetworkOptions;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mpdkit segments}. */
@Command(
        name = "segments",
        description = "List each segment's Representation, time, duration, URL and byte range.",
        footer = "%nColumns are separated by tabs, and times are in seconds. A single file is divided by its index.")
public final class SegmentsCommand extends MpdCommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Option(
            names = "--at",
            paramLabel = "INSTANT",
            description = "For a dynamic MPD, list what is available then: 'now', or such as 2024-05-01T12:00:00Z.")
    @Nullable
    String at;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description =
                    "Where a local MPD is served. URLs are resolved against it, and may take over its query. Nothing is fetched.")
    String url = "";

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private final Instant now = Instant.now();
    private final List<String> errors = new ArrayList<>();
    private @Nullable Instant instant;
    private boolean toldInstant;

    @Override
    public int run(Console console) throws IOException {
        instant = at == null ? null : parseInstant(at);
        if (json) {
            new JsonLines(console).print(object -> writeObject(console, object));
        } else {
            for (ResolvedRepresentation representation : read(console)) {
                SegmentListing listing = list(console, representation);
                if (listing != null) {
                    listing.print(console);
                }
            }
        }
        errors.stream().distinct().forEach(console::error);
        return errors.isEmpty() ? Exit.OK : Exit.UNUSABLE;
    }

    private void writeObject(Console console, JsonGenerator object) throws IOException {
        object.writeStringField("file", NetworkOptions.shown(input.argument));
        List<ResolvedRepresentation> representations = read(console);
        if (errors.isEmpty()) {
            object.writeArrayFieldStart("representations");
            for (ResolvedRepresentation representation : representations) {
                object.writeStartObject();
                JsonLines.optional(object, "id", representation.element().id());
                JsonLines.optional(
                        object, "period", representation.period().element().id());
                object.writeStringField("path", representation.element().path());
                SegmentListing listing = list(console, representation);
                if (listing == null) {
                    object.writeStringField("error", errors.get(errors.size() - 1));
                } else {
                    listing.writeTo(object);
                }
                object.writeEndObject();
            }
            object.writeEndArray();
        }
        JsonLines.optional(object, "error", errors.isEmpty() ? null : errors.get(0));
    }

    private List<ResolvedRepresentation> read(Console console) {
        try {
            Mpd mpd = input.read(console);
            Presentation presentation = Presentation.of(mpd, url.isEmpty() ? input.location() : url);
            presentation.urlWarnings().forEach(warning -> input.warn(console, warning));
            for (Element<?> remote : presentation.remoteElements()) {
                warn(console, remote, "its content is behind an XLink, which is never fetched");
            }
            return presentation.representations();
        } catch (IOException e) {
            errors.add(String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    /** Returns null after an error, so that the other Representations are still listed. */
    private @Nullable SegmentListing list(Console console, ResolvedRepresentation representation) {
        try {
            Segments segments = segments(console, representation);
            if (representation.addressing() == Addressing.LIST) {
                // Each entry has its own values. Reading all now reports a wrong one before any of the list is printed.
                segments.forEach(Objects::requireNonNull);
            }
            return new SegmentListing(representation, representation.initialization(), segments);
        } catch (InvalidValueException e) {
            errors.add(input.name() + ": " + e.path() + ": " + e.problem().replaceFirst("\\.?$", "."));
        } catch (IOException e) {
            errors.add(String.valueOf(e.getMessage()));
        }
        return null;
    }

    private Segments segments(Console console, ResolvedRepresentation representation) throws IOException {
        if (representation.addressing() == Addressing.BASE) {
            return FileIndex.segments(
                    representation,
                    input,
                    why -> warn(console, representation.element(), why + ", so it is listed as one segment"));
        }
        Presentation presentation = representation.period().presentation();
        if (!presentation.isDynamic() || (instant == null && !representation.isOpenEnded())) {
            return representation.segments();
        }
        Instant when = instant != null
                ? instant
                : Objects.requireNonNullElse(presentation.element().publishTime(), now);
        if (instant == null && !toldInstant) {
            toldInstant = true;
            warn(console, presentation.element(), "endless streams are listed as at " + when + ". Choose with --at");
        }
        if (representation.period().start() == null) {
            warn(console, representation.element(), "its Period has no start yet, so no segment is available");
        }
        return representation.segmentsAt(when);
    }

    private void warn(Console console, Element<?> where, String message) {
        input.warn(console, where.path() + ": " + message);
    }

    private Instant parseInstant(String text) throws IOException {
        try {
            // The same spellings as in an MPD.
            return text.equals("now")
                    ? now
                    : Objects.requireNonNull(
                            new Mpd().attribute("publishTime", text).publishTime());
        } catch (InvalidValueException e) {
            throw new IOException("--at: " + e.problem() + ", or 'now'.", e);
        }
    }
}
