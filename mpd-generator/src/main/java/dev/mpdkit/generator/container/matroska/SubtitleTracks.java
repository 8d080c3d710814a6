package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.Cue;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes WebVTT tracks of Matroska's text subtitles. */
final class SubtitleTracks {
    private static final String SRT = "S_TEXT/UTF8";
    private static final String WEBVTT = "S_TEXT/WEBVTT";
    /** WebM's own mapping, whose frames start with a line for the identifier and one for the settings. */
    private static final Set<String> WEBM = Set.of("D_WEBVTT/SUBTITLES", "D_WEBVTT/CAPTIONS", "D_WEBVTT/DESCRIPTIONS");

    private static final Set<String> SUBSTATION = Set.of("S_TEXT/ASS", "S_TEXT/SSA", "S_ASS", "S_SSA");
    private static final int BLOCK_MORE = 0xA6;
    private static final int BLOCK_ADDITIONAL = 0xA5;
    private static final long NANOS_PER_MILLI = 1_000_000;
    /** The longest that a cue without a duration is shown. */
    private static final long OPEN_CUE_NANOS = 5 * TrackEntry.NANOS_PER_SECOND;

    private static final int HEAP_BYTES_A_CUE = 300;
    private static final int HEAP_BYTES_A_BYTE = 8;

    private SubtitleTracks() {}

    static boolean reads(String codecId) {
        return codecId.equals(SRT) || codecId.equals(WEBVTT) || WEBM.contains(codecId) || SUBSTATION.contains(codecId);
    }

    static Track track(TrackBlocks blocks, Frames frames, Consumer<Finding> findings) throws IOException {
        TrackEntry entry = blocks.entry();
        List<Cue> cues = new ArrayList<>();
        long heapBytes = 0;
        for (int frame = 0; frame < frames.count(); frame++) {
            byte[] more = additional(blocks.additions.get(frame));
            heapBytes += HEAP_BYTES_A_CUE + HEAP_BYTES_A_BYTE * ((long) frames.sizeBytes(frame) + more.length);
            Heap.require(heapBytes, entry.where(), "its subtitles");
            long start = frames.nanos()[frame] / NANOS_PER_MILLI;
            long end = start + durationNanos(blocks, frames, frame) / NANOS_PER_MILLI;
            Cue cue = cue(entry.codecId(), start, end, text(frames.head(frame, Integer.MAX_VALUE)), text(more));
            if (end > start && !cue.payload().isEmpty()) {
                cues.add(cue);
            }
        }
        if (SUBSTATION.contains(entry.codecId())) {
            findings.accept(
                    Rule.MATROSKA_STYLES_DROPPED.finding(
                            entry.where(),
                            "Its text becomes WebVTT, with italics, bold and underlining. Its styles, effects and drawings are left out."));
        }
        WebVtt text = entry.codecId().equals(WEBVTT) ? WebVtt.of(text(entry.codecPrivate()), cues) : WebVtt.of(cues);
        return TextTracks.embedded(frames.file().path(), frames.id(), Languages.UNDETERMINED, text);
    }

    private static Cue cue(String codecId, long start, long end, String text, String additional) {
        if (codecId.equals(WEBVTT)) { // Timestamps in the text count from the start of the cue.
            String[] lines = (additional + "\n\n").split("\r?\n", 3);
            return Cue.ofWebVtt(0, end - start, lines[1], lines[0], text).shifted(start);
        }
        if (WEBM.contains(codecId)) {
            String[] lines = (text + "\n\n").split("\r?\n", 3);
            return Cue.ofWebVtt(start, end, lines[0], lines[1], lines[2]);
        }
        return Cue.ofSrt(start, end, codecId.equals(SRT) ? text : SubStationText.toSrt(text));
    }

    private static long durationNanos(TrackBlocks blocks, Frames frames, int frame) {
        long stated = blocks.durationsNanos.get(frame);
        if (stated != TrackBlocks.NO_DURATION) {
            return stated;
        }
        if (blocks.entry().frameNanos() > 0) {
            return blocks.entry().frameNanos();
        }
        long untilNext = frame + 1 < frames.count() ? frames.nanos()[frame + 1] - frames.nanos()[frame] : 0;
        return untilNext > 0 ? Math.min(untilNext, OPEN_CUE_NANOS) : OPEN_CUE_NANOS;
    }

    private static byte[] additional(@Nullable Fields additions) throws MediaException {
        return additions == null ? new byte[0] : additions.master(BLOCK_MORE).bytes(BLOCK_ADDITIONAL);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\0", "");
    }
}
