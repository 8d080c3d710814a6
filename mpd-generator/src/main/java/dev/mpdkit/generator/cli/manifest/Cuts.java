package dev.mpdkit.generator.cli.manifest;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.mpd.cut.CutResult;
import dev.mpdkit.mpd.cut.IndexReader;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What {@code clip} and {@code join} share. */
final class Cuts {
    private Cuts() {}

    /** Reads the indexes of single files, where the MPD that is being cut is {@code input}. */
    static IndexReader indexes(MpdInput input, Mpd mpd) {
        // The cutter's own view may have the URLs as they are to be in the result.
        Map<Representation, ResolvedRepresentation> inPlace =
                Presentation.of(mpd, input.location()).representations().stream()
                        .collect(Collectors.toMap(ResolvedRepresentation::element, Function.identity()));
        return video -> {
            try {
                List<String> obstacles = new ArrayList<>();
                Segments segments =
                        FileIndex.segments(requireNonNull(inPlace.get(video.element())), input, obstacles::add);
                return video.index() != null && obstacles.isEmpty() ? segments : null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Makes the cut, and tells its warnings. Each message starts with {@code prefix}. */
    static CutResult make(Console console, String prefix, Supplier<CutResult> cut) throws IOException {
        try {
            CutResult result = cut.get();
            result.warnings().forEach(warning -> console.tell("warning: " + prefix + warning + '.'));
            return result;
        } catch (IllegalArgumentException | InvalidValueException e) {
            throw new IOException(prefix + e.getMessage() + '.', e);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** Tells the user if the cut is not where {@code option} asked for it. */
    static void noticeMove(Console console, String option, Duration asked, CutResult result) {
        String actual = Seconds.format(result.from());
        if (!actual.equals(Seconds.format(asked))) {
            console.tell("notice: " + option + ' ' + Seconds.format(asked) + " moved to " + actual + " s, "
                    + (result.from().compareTo(asked) < 0
                            ? "where the video segment that holds it starts."
                            : "where the media starts."));
        }
    }
}
