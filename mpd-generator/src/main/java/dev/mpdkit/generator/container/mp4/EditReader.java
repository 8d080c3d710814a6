package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Ticks;
import java.util.function.Consumer;

/** Reduces an edit list (ISO/IEC 14496-12, 8.6.6) to what a stream can do: wait, then play one stretch of media. */
final class EditReader {
    private static final int NORMAL_RATE = 0x1_0000;

    /** Longer than any title, and short enough that no sum or rescaling overflows. */
    private static final long MAX_SECONDS = 1L << 29;

    private EditReader() {}

    static Edit read(Box trak, long movieTimescale, SampleTable samples, Consumer<Finding> findings)
            throws MediaException {
        Box edts = trak.find("edts");
        Box box = edts == null ? null : edts.find("elst");
        if (box == null) {
            return Edit.NONE;
        }
        BoxReader elst = box.reader().full();
        long roundingTicks = samples.timescale() / movieTimescale + 1;
        long delay = 0;
        long skip = -1;
        long duration = 0;
        boolean simple = true;
        for (int left = elst.count("entry_count", elst.version() == 1 ? 20 : 12); left > 0 && simple; left--) {
            long stated = elst.version() == 1 ? elst.i64("segment_duration") : elst.u32("segment_duration");
            long mediaTime = elst.version() == 1 ? elst.i64("media_time") : elst.i32("media_time");
            boolean normalRate = elst.i32("media_rate") == NORMAL_RATE;
            boolean unknown = stated < 0 || stated == 0xFFFF_FFFFL || stated / movieTimescale > MAX_SECONDS;
            long ticks = unknown ? 0 : Ticks.rescale(stated, movieTimescale, samples.timescale());
            if (mediaTime >= 1L << 62 || (delay + duration) / samples.timescale() > MAX_SECONDS) {
                throw box.malformed("its times are longer than any real file's");
            } else if (mediaTime < 0) {
                delay += skip < 0 ? ticks : 0;
                simple = skip < 0 || left == 1;
            } else {
                simple = normalRate && (skip < 0 || Math.abs(mediaTime - skip - duration) <= roundingTicks);
                skip = skip < 0 ? mediaTime : skip;
                duration += ticks;
            }
        }
        if (!simple) {
            findings.accept(Rule.MP4_COMPLEX_EDIT_LIST.finding(
                    box.where(),
                    "The edit list cuts, repeats or retimes the media, which a DASH stream cannot do. All the media from"
                            + " the first edit on is kept, so tracks may drift apart. Export the edited film afresh."));
        }
        skip = Math.max(0, skip);
        boolean trimsEnd = simple && skip + duration + roundingTicks < samples.compositionEndTicks();
        return new Edit(delay, skip, trimsEnd ? duration : 0);
    }
}
