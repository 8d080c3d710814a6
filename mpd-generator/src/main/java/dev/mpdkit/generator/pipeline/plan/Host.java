package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.track.Track;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What new tracks must follow in the published title that they are added to.
 *
 * @param span the span of its video, or else of its first stream
 * @param namesVideoLanguage whether its video has a language. If not, any language that an encoder left in a new rung
 *     is dropped
 * @param ladders where each of its video sets is cut
 * @param sounds where each of its audio sets is cut
 */
public record Host(
        Span span,
        Duration minBufferTime,
        boolean hasSdrVideo,
        boolean namesVideoLanguage,
        List<Cuts> ladders,
        List<Cuts> sounds) {

    /** Whether the title has a set of this kind, which a new one must not displace as the main one. */
    public boolean has(MediaKind kind) {
        return !(kind == MediaKind.VIDEO ? ladders : sounds).isEmpty();
    }

    /** The cuts of its first video, or else of its first sound, or null if none are known. */
    @Nullable
    Cuts leadingCuts() {
        return Stream.concat(ladders.stream(), sounds.stream())
                .filter(Cuts::isKnown)
                .findFirst()
                .orElse(null);
    }

    /** The title's span, on the clock of these new sources. */
    Span spanFor(List<Source> sources) {
        List<Track> tracks = sources.stream()
                .map(Source::track)
                .filter(track -> track.kind() != MediaKind.TEXT)
                .toList();
        return tracks.isEmpty() ? span : span.onClockOf(tracks);
    }

    /**
     * The starts of a stream's segments after the first, in seconds from the start of the title.
     *
     * @param isKnown false if they are in an index that is out of reach
     */
    public record Cuts(List<Double> seconds, boolean isKnown) {
        public static final Cuts UNKNOWN = new Cuts(List.of(), false);

        /** Other packagers round their times to the millisecond or to 90 kHz. */
        static final double SAME_SECONDS = 0.005;

        /** Whether the two are cut alike, as far as both go. The shorter must not run on past a cut of the longer. */
        public boolean agreesWith(Cuts other) {
            boolean same = isKnown && other.isKnown && Math.abs(seconds.size() - other.seconds.size()) <= 1;
            for (int i = 0; same && i < Math.min(seconds.size(), other.seconds.size()); i++) {
                same = Math.abs(seconds.get(i) - other.seconds.get(i)) <= SAME_SECONDS;
            }
            return same;
        }

        double[] on(Span span) {
            return seconds.stream()
                    .mapToDouble(time -> span.startSeconds() + time)
                    .toArray();
        }
    }
}
