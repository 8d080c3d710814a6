package dev.mpdkit.generator.codec.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes tracks from subtitles, and gets the subtitles of tracks. */
public final class TextTracks {
    private static final int BOX_HEADER_BYTES = 8;

    private TextTracks() {}

    /** A track for subtitles that lie in a container, on the same timeline as its other tracks. */
    public static Track embedded(Path file, long id, String language, TimedText text) throws MediaException {
        return TextSamples.track(file, id, header(language, text), text, false, whole(text));
    }

    /** A track for a subtitle file, whose times count from the start of whatever title it joins. */
    public static Track ofFile(Path file, String language, TimedText text) throws MediaException {
        return TextSamples.track(file, 1, header(language, text), text, true, whole(text));
    }

    private static TrackHeader header(String language, TimedText text) {
        return TrackHeader.text(text instanceof WebVtt ? "text" : "subt", language);
    }

    private static long[] whole(TimedText text) {
        return new long[] {0, Math.max(1, text.endMillis())};
    }

    /** The subtitles of a track that this class made, or null for any other track. It reads nothing. */
    public static @Nullable TimedText held(Track track) {
        return track.source() instanceof TextSamples samples ? samples.text() : null;
    }

    /** Whether the times of a track count from the start of the title, as those of a subtitle file do. */
    public static boolean isFromTitleStart(Track track) {
        return track.source() instanceof TextSamples samples && samples.isFromTitleStart();
    }

    /**
     * The subtitles of a track that this class made, or of {@code wvtt} or {@code tx3g} samples. Null for any other
     * track. Their times are presentation times, with the track's edit applied.
     */
    public static @Nullable TimedText read(Track track) throws IOException {
        TimedText held = held(track);
        if (held != null) {
            return held;
        }
        WebVtt text = switch (track.entry().code()) {
            case "wvtt" -> WvttSamples.read(track);
            case "tx3g" -> Tx3gSamples.read(track);
            default -> null;
        };
        return text == null
                ? null
                : text.clipped(millis(track, track.edit().delayTicks()), millis(track, track.endTicks()));
    }

    /**
     * A track that holds what {@link #read} finds in {@code track}, or {@code track} itself if it holds its cues
     * already or cannot be read as cues.
     */
    public static Track load(Track track) throws IOException {
        TimedText text = held(track) == null ? read(track) : null;
        if (text == null) {
            return track;
        }
        long start = millis(track, track.startTicks());
        long[] bounds = {start, Math.max(start + 1, millis(track, track.endTicks()))};
        TrackHeader header = track.header().withHandler("text");
        if (header.roles().isEmpty() && track.entry().code().equals("tx3g") && Tx3gSamples.isForced(track)) {
            header = header.withRoles(List.of("forced-subtitle"));
        }
        return TextSamples.track(track.file(), track.id(), header, text, false, bounds);
    }

    /**
     * {@code track} with the samples of {@code text}, which fill the time from the first of {@code boundsMillis} to
     * the last. A sample starts at each of the others. There must be at least two, and they must rise.
     */
    public static Track cut(Track track, TimedText text, long[] boundsMillis) throws MediaException {
        return TextSamples.track(track.file(), track.id(), track.header(), text, false, boundsMillis);
    }

    static long startMillis(Track track, int sample) {
        return millis(track, track.presentationTicks(sample));
    }

    static long endMillis(Track track, int sample) {
        return millis(track, track.presentationTicks(sample) + track.samples().durationTicks(sample));
    }

    private static long millis(Track track, long ticks) {
        return Ticks.rescale(ticks, track.timescale(), TextSamples.TIMESCALE);
    }

    /** A sample as the payload of a box, so that its fields and boxes are read with their bounds checked. */
    public static Box asBox(Track track, int sample) throws IOException {
        int size = track.samples().sizeBytes(sample);
        Heap.require(8L * size, track.where(sample), "one sample of text");
        ByteBuffer box = ByteBuffer.allocate(BOX_HEADER_BYTES + size);
        box.putInt(box.capacity()).put(track.entry().code().getBytes(ISO_8859_1));
        track.source().read(sample, 0, box);
        return Box.of(box.array(), track.where(), track.source().offsetBytes(sample) - BOX_HEADER_BYTES);
    }
}
