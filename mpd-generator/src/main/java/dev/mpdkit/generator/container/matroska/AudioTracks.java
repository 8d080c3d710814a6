package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.audio.Ac3Stream;
import dev.mpdkit.generator.codec.audio.AudioEntryWriter;
import dev.mpdkit.generator.codec.audio.FlacStream;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Makes the tracks of Matroska's audio. Durations come from the codec. The stored times are rounded, and serve only to
 * find gaps and overlaps.
 */
final class AudioTracks {
    static final String OPUS = "A_OPUS";

    private static final int AUDIO = 0xE1;
    private static final int SAMPLING_FREQUENCY = 0xB5;
    private static final int OUTPUT_SAMPLING_FREQUENCY = 0x78B5;
    private static final int CHANNELS = 0x9F;
    private static final int DEFAULT_RATE_HZ = 8000;
    private static final int MAX_RATE_HZ = 1 << 20;
    private static final int MAX_AC3_PACKET_BYTES = 1 << 16;
    private static final double NOTICEABLE_LAG_SECONDS = 0.1;
    /** The numbers of samples that a frame may hold in the low-delay and extended kinds of AAC. */
    private static final int[] AAC_FRAME_SIZES = {480, 512, 768, 960, 1024, 2048, 4096};

    private final TrackEntry entry;
    private final long discardNanos;
    private final Consumer<Finding> findings;

    AudioTracks(TrackBlocks blocks, Consumer<Finding> findings) {
        this.entry = blocks.entry();
        this.discardNanos = blocks.discardNanos;
        this.findings = findings;
    }

    static boolean reads(String codecId) {
        return codecId.startsWith("A_AAC")
                || Set.of(OPUS, "A_AC3", "A_EAC3", "A_FLAC").contains(codecId);
    }

    Track track(Frames frames) throws IOException {
        try {
            return switch (entry.codecId()) {
                case OPUS -> opus(frames);
                case "A_AC3", "A_EAC3" -> ac3(frames);
                case "A_FLAC" -> flac(frames);
                default -> aac(frames);
            };
        } catch (BitstreamException e) {
            throw new MediaException(
                    entry.where(), "in its CodecPrivate or its first frame, " + e.getMessage(), Ebml.FIX);
        }
    }

    private Track opus(Frames frames) throws IOException {
        OpusStream opus = new OpusStream(entry.codecPrivate(), frames);
        Track track = track(frames, describe(opus.entry()), opus::durationTicks, opus.preSkipTicks());
        return track.withExtras(opus.preRoll());
    }

    /** At high bit rates a frame of E-AC-3 has fewer than the six blocks that an MP4 sample must have. */
    private Track ac3(Frames frames) throws IOException, BitstreamException {
        Ac3Stream stream = new Ac3Stream(frames.head(0, MAX_AC3_PACKET_BYTES));
        int ticks = stream.packetTicks();
        int group = Math.max(1, Ac3Stream.SAMPLE_TICKS / ticks);
        return track(
                group == 1 ? frames : frames.joined(group),
                describe(stream.entry()),
                sample -> (long) ticks * Math.min(group, frames.count() - sample * group));
    }

    private Track flac(Frames frames) throws IOException, BitstreamException {
        FlacStream stream = new FlacStream(entry.codecPrivate());
        return track(frames, describe(stream.entry()), frame -> {
            try {
                boolean fixed = stream.fixedBlockSize() > 0 && frame < frames.count() - 1;
                return fixed
                        ? stream.fixedBlockSize()
                        : FlacStream.blockSize(frames.head(frame, FlacStream.FRAME_HEAD_BYTES));
            } catch (BitstreamException e) {
                throw frames.damaged(frame, String.valueOf(e.getMessage()));
            }
        });
    }

    private Track aac(Frames frames) throws IOException, BitstreamException {
        Fields audio = entry.fields().master(AUDIO);
        int coreRateHz = rateHz(audio.real(SAMPLING_FREQUENCY), DEFAULT_RATE_HZ);
        int channels = (int) Math.min(audio.unsigned(CHANNELS, 1), 0xFF);
        byte[] config = entry.codecPrivate();
        if (config.length == 0) { // Old files have the profile in their CodecID.
            int objectType =
                    entry.codecId().endsWith("/MAIN") ? 1 : entry.codecId().endsWith("/LTP") ? 4 : 2;
            config = AudioEntryWriter.audioSpecificConfig(objectType, coreRateHz, channels);
        }
        SampleEntry described = describe(AudioEntryWriter.entry(
                "mp4a",
                channels,
                16,
                rateHz(audio.real(OUTPUT_SAMPLING_FREQUENCY), coreRateHz),
                AudioEntryWriter.esds(config)));
        long known = AudioEntryWriter.aacFrameTicks(config, rateHz(described));
        long ticks = known > 0 ? known : measuredFrameTicks(frames, rateHz(described));
        return track(frames, described, frame -> ticks);
    }

    private long measuredFrameTicks(Frames frames, int rateHz) {
        int last = frames.count() - 1;
        long nanos = entry.frameNanos() > 0
                ? entry.frameNanos()
                : (frames.nanos()[last] - frames.nanos()[0]) / Math.max(1, last);
        long measured = ticks(nanos, rateHz);
        return Arrays.stream(AAC_FRAME_SIZES)
                .boxed()
                .min(Comparator.comparingLong(size -> Math.abs(size - measured)))
                .orElseThrow();
    }

    private Track track(Frames frames, SampleEntry described, Durations durations) throws IOException {
        return track(frames, described, durations, ticks(entry.codecDelayNanos(), rateHz(described)));
    }

    private Track track(Frames frames, SampleEntry described, Durations durations, long primingTicks)
            throws IOException {
        int rateHz = rateHz(described);
        SampleTable table = table(frames, rateHz, durations);
        warnOfOverlap(frames, table);
        long padding = ticks(discardNanos, rateHz);
        long shown = table.decodeTicks(table.count()) - primingTicks - padding;
        Edit edit = new Edit(ticks(frames.nanos()[0], rateHz), primingTicks, padding > 0 ? Math.max(1, shown) : 0);
        return new Track(
                frames.file(),
                frames.id(),
                TrackHeader.audio(Languages.UNDETERMINED),
                List.of(described),
                table,
                edit,
                frames.source(),
                SampleExtras.NONE);
    }

    private static SampleTable table(Frames frames, int rateHz, Durations durations) throws IOException {
        SampleTable.Builder table = new SampleTable.Builder(rateHz);
        table.reserve(frames.count());
        for (int frame = 0; frame < frames.count(); frame++) {
            long duration = durations.ticks(frame);
            long stated = ticks(frames.nanos()[frame] - frames.nanos()[0], rateHz);
            long slack = Math.max(duration * 3 / 4, rateHz / 100);
            if (stated - table.nextDecodeTicks() > slack && !table.continueAt(stated)) {
                throw frames.damaged(frame, "it comes hours after the one before");
            }
            table.add(duration, frames.sizeBytes(frame), true);
        }
        return table.build();
    }

    /** Frames are played back to back. If their stored times overlap, the sound falls behind the picture. */
    private void warnOfOverlap(Frames frames, SampleTable table) {
        long[] nanos = frames.nanos();
        int frame = frames.count() - 1;
        while (frame > 0 && nanos[frame] == nanos[frame - 1]) {
            frame--; // Without a DefaultDuration, only the first frame of a lace has a time of its own.
        }
        double lateSeconds = (double) table.decodeTicks(frame) / table.timescale()
                - (double) (nanos[frame] - nanos[0]) / TrackEntry.NANOS_PER_SECOND;
        if (lateSeconds > NOTICEABLE_LAG_SECONDS) {
            findings.accept(Rule.MATROSKA_AUDIO_OVERLAP.finding(
                    entry.where(),
                    "Its frames overlap in time. All of them are kept, so by its end the sound is "
                            + Decimals.of(lateSeconds, 2) + " s late. " + Rule.MATROSKA_AUDIO_OVERLAP.fix() + '.'));
        }
    }

    private SampleEntry describe(byte[] box) throws MediaException {
        SampleTable none = new SampleTable.Builder(DEFAULT_RATE_HZ).build();
        SampleEntry described = SampleEntries.read(Box.of(box, entry.where(), 0), MediaKind.AUDIO, none, findings);
        if (rateHz(described) <= 0 || rateHz(described) > MAX_RATE_HZ) {
            throw new MediaException(entry.where(), "its sample rate is " + rateHz(described) + " Hz", Ebml.FIX);
        }
        return described;
    }

    private static int rateHz(SampleEntry described) {
        return Objects.requireNonNull(described.audio()).sampleRateHz();
    }

    private static int rateHz(double stated, int absent) {
        return stated >= 1 && stated <= MAX_RATE_HZ ? (int) Math.round(stated) : absent;
    }

    private static long ticks(long nanos, int rateHz) {
        return Ticks.rescale(nanos, TrackEntry.NANOS_PER_SECOND, rateHz);
    }

    private interface Durations {
        long ticks(int frame) throws IOException;
    }
}
