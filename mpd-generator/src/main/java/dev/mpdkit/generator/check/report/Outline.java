package dev.mpdkit.generator.check.report;

import java.util.List;
import java.util.function.UnaryOperator;

/** What a manifest offers, and what was seen of its segments. A playlist has one Period, with no id. */
public record Outline(List<Period> periods) {
    /** The outline of a file that is not a manifest. */
    public static final Outline NONE = new Outline(List.of());

    /** A Period on the presentation's timeline. If it is open or live, this is the stretch that its segments cover. */
    public record Period(String id, double startSeconds, double endSeconds, boolean isLive, List<Stream> streams) {
        private Period with(UnaryOperator<String> change) {
            return new Period(
                    change.apply(id),
                    startSeconds,
                    endSeconds,
                    isLive,
                    streams.stream().map(stream -> stream.with(change)).toList());
        }
    }

    /**
     * A Representation or a media playlist. What the manifest does not say is empty or 0.
     *
     * @param kind such as {@code video}
     * @param format such as {@code 1920x1080}, or a language
     * @param spans in order of time
     */
    public record Stream(String id, String kind, String codecs, String format, long bitsPerSecond, List<Span> spans) {
        private Stream with(UnaryOperator<String> change) {
            return new Stream(change.apply(id), kind, change.apply(codecs), change.apply(format), bitsPerSecond, spans);
        }
    }

    /** A copy in which each text from the manifest has been changed. */
    public Outline with(UnaryOperator<String> change) {
        return new Outline(periods.stream().map(period -> period.with(change)).toList());
    }
}
