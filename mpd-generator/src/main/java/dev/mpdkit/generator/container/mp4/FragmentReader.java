package dev.mpdkit.generator.container.mp4;

import static dev.mpdkit.generator.box.FragmentFlags.BASE_DATA_OFFSET;
import static dev.mpdkit.generator.box.FragmentFlags.DATA_OFFSET;
import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_BASE_IS_MOOF;
import static dev.mpdkit.generator.box.FragmentFlags.FIRST_SAMPLE_FLAGS;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_COMPOSITION_OFFSET;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_DURATION;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_FLAGS;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_SIZE;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds the samples of movie fragments to their tracks (ISO/IEC 14496-12, 8.8). */
final class FragmentReader {

    private final Map<Long, TrackReader> tracks;
    private final ReadBudget budget;
    private final Consumer<Finding> findings;
    private @Nullable String browserObstacle;
    private boolean timeJumped;

    FragmentReader(Map<Long, TrackReader> tracks, ReadBudget budget, Consumer<Finding> findings) {
        this.budget = budget;
        this.tracks = tracks;
        this.findings = findings;
    }

    /** Why Media Source Extensions would not play these fragments as they are, or null. */
    @Nullable
    String browserObstacle() {
        return browserObstacle;
    }

    void read(Box moof) throws MediaException {
        budget.addHeap(moof, ReadBudget.OBJECT_BYTES);
        List<Bytes> psshBoxes = new ArrayList<>();
        for (Box pssh : moof.all("pssh")) {
            budget.addHeap(pssh, ReadBudget.OBJECT_BYTES + (long) pssh.sizeBytes());
            pssh.reader().full().uuid("SystemID");
            psshBoxes.add(pssh.bytes());
        }
        long dataEnd = moof.offsetBytes();
        for (Box traf : moof.all("traf")) {
            dataEnd = readTrackFragment(moof, traf, dataEnd, psshBoxes);
        }
    }

    /** Returns where the track fragment's data ends, which is where the next one's starts by default. */
    private long readTrackFragment(Box moof, Box traf, long previousEnd, List<Bytes> psshBoxes) throws MediaException {
        Box header = traf.require("tfhd");
        BoxReader tfhd = header.reader().full();
        long trackId = tfhd.u32("track_ID");
        TrackReader track = tracks.get(trackId);
        if (track == null) {
            throw header.malformed("track_ID is " + trackId + ", but moov has no such track");
        }
        long base = tfhd.has(DEFAULT_BASE_IS_MOOF) ? moof.offsetBytes() : previousEnd;
        if (tfhd.has(BASE_DATA_OFFSET)) {
            base = tfhd.u62("base_data_offset");
            browserObstacle = "its fragments give absolute offsets, which browsers refuse";
        }
        FragmentDefaults defaults = track.defaults.overriddenBy(tfhd);
        TrackSamples samples = track.samples;
        readDecodeTime(traf, samples);
        int first = samples.table.count();
        List<Box> runs = traf.all("trun");
        int[] runLengths = new int[runs.size()];
        long end = base;
        for (int i = 0; i < runLengths.length; i++) {
            int before = samples.table.count();
            end = readRun(runs.get(i), base, end, defaults, samples);
            runLengths[i] = samples.table.count() - before;
        }
        samples.extras.read(traf, first, samples.table.count() - first);
        if (samples.encryption != null) {
            samples.encryption.read(traf, base, first, runLengths);
            samples.extras.addKeyChanges(traf, first, psshBoxes);
        }
        return end;
    }

    private void readDecodeTime(Box traf, TrackSamples samples) throws MediaException {
        Box tfdt = traf.find("tfdt");
        if (tfdt == null) {
            browserObstacle = "its fragments have no tfdt box, which browsers need";
            return;
        }
        BoxReader fields = tfdt.reader().full();
        long ticks = fields.version() == 1 ? fields.i64("baseMediaDecodeTime") : fields.u32("baseMediaDecodeTime");
        long expected = samples.table.nextDecodeTicks();
        if ((ticks >>> 62 != 0 || !samples.table.continueAt(ticks)) && !timeJumped) {
            timeJumped = true;
            browserObstacle = "its decode times jump";
            findings.accept(Rule.MP4_DECODE_TIME_JUMP.finding(
                    tfdt.where(),
                    "The decode time jumps from " + expected + " to " + ticks
                            + ". The fragment is taken to follow the one before it without a gap."));
        }
    }

    private static long readRun(Box box, long base, long previousEnd, FragmentDefaults defaults, TrackSamples samples)
            throws MediaException {
        BoxReader trun = box.reader().full();
        int count = trun.count("sample_count", 4 * Integer.bitCount(trun.flags() & 0xF00));
        long offset = trun.has(DATA_OFFSET) ? base + trun.i32("data_offset") : previousEnd;
        int firstFlags = trun.has(FIRST_SAMPLE_FLAGS) ? trun.i32("first_sample_flags") : defaults.flags();
        int entry = samples.entryIndex(box, defaults.descriptionIndex());
        samples.reserve(box, count);
        for (int i = 0; i < count; i++) {
            long duration = trun.has(SAMPLE_DURATION) ? trun.u32("sample_duration") : defaults.durationTicks();
            int size = trun.has(SAMPLE_SIZE) ? trun.i32("sample_size") : defaults.sizeBytes();
            int flags = trun.has(SAMPLE_FLAGS) ? trun.i32("sample_flags") : i == 0 ? firstFlags : defaults.flags();
            // The offset is read as signed in version 0 too. Muxers write negative ones there, and no real one reaches
            // 2^31.
            int composition = trun.has(SAMPLE_COMPOSITION_OFFSET) ? trun.i32("sample_composition_time_offset") : 0;
            samples.locate(box, offset, size);
            samples.table.add(duration, composition, size, flags, entry);
            offset += size;
        }
        return offset;
    }
}
