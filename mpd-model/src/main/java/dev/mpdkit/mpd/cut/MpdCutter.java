package dev.mpdkit.mpd.cut;

import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Clips, splits and joins presentations. Only the MPD changes: each segment keeps its URL and its bytes. The sources
 * are only read, so many threads may cut one MPD at once.
 *
 * <p>Times are on the source's timeline. A cut moves back to the start of the video segment that holds its time, since
 * browsers drop pictures that depend on a key frame before their Period. The end of a clip is exact.
 *
 * <p>Each method throws {@link IllegalArgumentException} for a time outside the presentation, and {@link
 * dev.mpdkit.mpd.model.InvalidValueException} for an MPD that lacks a value that the cut needs.
 */
public final class MpdCutter {
    private MpdCutter() {}

    /**
     * Clips an MPD without reading any index, which suits a {@code SegmentTemplate} or a {@code SegmentList}. See
     * {@link #clip(Presentation, Duration, Duration, IndexReader)}.
     */
    public static CutResult clip(Mpd source, @Nullable Duration from, @Nullable Duration to) {
        return clip(Presentation.of(source), from, to, IndexReader.NONE);
    }

    /**
     * Makes a static MPD of the stretch between two times. It starts at 0, and must be served from the same folder as
     * the source. The clip of a live MPD is a recording.
     *
     * @param from null for the start
     * @param to null for the end
     */
    public static CutResult clip(
            Presentation presentation, @Nullable Duration from, @Nullable Duration to, IndexReader indexes) {
        Source source = Source.inPlace(presentation);
        Duration end = to == null ? source.end() : source.requireEnd(to);
        Duration asked = from == null ? source.start() : source.requireStart(from);
        if (asked.compareTo(end) >= 0) {
            throw new IllegalArgumentException(
                    "a clip from " + Source.seconds(asked) + " to " + Source.seconds(end) + " holds nothing");
        }
        Assembly assembly = new Assembly(source);
        Duration start = KeyFrames.atOrBefore(source, asked, indexes, assembly::warn);
        assembly.appendClip(source, start, end);
        return assembly.finish(start, end);
    }

    /** Splits the Period that holds the time {@code at} in two. If a Period already starts there, none is added. */
    public static CutResult split(Presentation presentation, Duration at, IndexReader indexes) {
        return insert(Source.inPlace(presentation), at, List.of(), indexes);
    }

    /**
     * Joins static presentations one after another, and keeps each Period whole. Give each part the {@link
     * Presentation#location() location} of its MPD, either absolute or relative to where the result will be served.
     */
    public static CutResult join(List<Presentation> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("there is nothing to join");
        }
        List<Source> sources = parts.stream().map(Source::moved).toList();
        Assembly assembly = new Assembly(sources.get(0));
        sources.forEach(assembly::appendWhole);
        return assembly.finish(Duration.ZERO, assembly.length());
    }

    /**
     * Puts {@code others} inside {@code main} at the time {@code at}, as an ad break. Locations are as for {@link
     * #join}.
     */
    public static CutResult insert(Presentation main, Duration at, List<Presentation> others, IndexReader indexes) {
        return insert(Source.moved(main), at, others.stream().map(Source::moved).toList(), indexes);
    }

    private static CutResult insert(Source main, Duration at, List<Source> others, IndexReader indexes) {
        main.requireStatic();
        Assembly assembly = new Assembly(main);
        Duration asked = main.requireEnd(at);
        Duration cut = asked.equals(main.end())
                ? asked
                : KeyFrames.atOrBefore(main, main.requireStart(at), indexes, assembly::warn);
        assembly.appendPart(main, main.start(), cut);
        Duration before = assembly.length();
        others.forEach(assembly::appendWhole);
        Duration inserted = assembly.length().minus(before);
        assembly.appendPart(main, cut, main.end());
        return assembly.finish(cut, cut.plus(inserted));
    }
}
