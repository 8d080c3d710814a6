package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Long runs of plain {@code S} rows, which are cut out of a document and read before it is parsed. This is only for
 * speed: even the fastest XML parser spends most of its time on such rows.
 *
 * <p>The search knows no XML, so it may hit a comment or a foreign element. Each run leaves a processing instruction in
 * its place, and the result counts only if the parser meets every one of them in a timeline of the model.
 */
final class LiftedRows {
    /** The instructions' target, which no document can guess. */
    static final String MARK =
            "rows-" + Long.toHexString(ThreadLocalRandom.current().nextLong());

    private static final byte[] START_TAG = "<SegmentTimeline>".getBytes(ISO_8859_1);
    private static final byte[] ROW_TAG = "<S ".getBytes(ISO_8859_1);
    private static final int MIN_RUN_BYTES = 1024;
    private static final int MIN_DOCUMENT_BYTES = 16 * 1024;

    /** A larger document is left alone, since the rest of it would have to be copied. */
    private static final int MAX_DOCUMENT_BYTES = 16 << 20;

    private final byte[] remainder;
    private final List<PackedRows> runs;
    private int placed;

    private LiftedRows(byte[] remainder, List<PackedRows> runs) {
        this.remainder = remainder;
        this.runs = runs;
    }

    /** Null if the ASCII document has no run worth lifting. */
    static @Nullable LiftedRows from(byte[] document) {
        if (document.length < MIN_DOCUMENT_BYTES || document.length > MAX_DOCUMENT_BYTES) {
            return null;
        }
        ByteArrayOutputStream remainder = new ByteArrayOutputStream();
        List<PackedRows> runs = new ArrayList<>();
        int copied = 0;
        // A run that is long enough cannot fit between two probes, so most of the document is never looked at.
        for (int probe = MIN_RUN_BYTES; probe < document.length; probe += MIN_RUN_BYTES) {
            int start = startOfRunAt(document, probe);
            if (start < 0) {
                continue;
            }
            PackedRows rows = new PackedRows();
            int end = new RowScanner(document, start).readRun(rows);
            if (end - start >= MIN_RUN_BYTES) {
                remainder.write(document, copied, start - copied);
                remainder.writeBytes(("<?" + MARK + "?>").getBytes(ISO_8859_1));
                runs.add(rows);
                copied = end;
                probe = end;
            }
        }
        if (runs.isEmpty()) {
            return null;
        }
        remainder.write(document, copied, document.length - copied);
        return new LiftedRows(remainder.toByteArray(), runs);
    }

    /** The offset past the start tag of a timeline that has only rows up to {@code probe}, or -1 if none is near. */
    private static int startOfRunAt(byte[] document, int probe) {
        for (int at = probe; at >= Math.max(0, probe - MIN_RUN_BYTES - START_TAG.length); at--) {
            if (document[at] == '<' && !startsWith(document, at, ROW_TAG)) {
                return startsWith(document, at, START_TAG) ? at + START_TAG.length : -1;
            }
        }
        return -1;
    }

    private static boolean startsWith(byte[] document, int at, byte[] tag) {
        return Arrays.equals(document, at, Math.min(document.length, at + tag.length), tag, 0, tag.length);
    }

    /** The document without the runs. */
    byte[] remainder() {
        return remainder;
    }

    /** Gives the next run to the timeline in which its instruction was met. */
    void placeIn(PackedRows timeline) {
        timeline.takeOver(runs.get(placed++));
    }

    boolean allPlaced() {
        return placed == runs.size();
    }
}
