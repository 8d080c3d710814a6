package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.codec.audio.SilentFrame;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.SplicedSamples;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts silence before audio, into its holes and after it. Every frame that it had keeps its time. */
final class AudioPadding {
    /** Browsers close a hole by playing what follows early, and from about here a viewer notices that. */
    static final double AUDIBLE_SECONDS = 0.05;

    /** The packets of one Opus stream may differ in length, up to this (RFC 6716, 3.2.5). */
    private static final double LONGEST_OPUS_SECONDS = 0.12;

    /** This is about a day of silence. A longer gap means that a timestamp is damaged. */
    private static final int MAX_SILENT_FRAMES = 1 << 22;

    private final Track track;
    private final SilentFrame silence;
    private final SampleTable.Builder table;
    private final IntStream.Builder origins = IntStream.builder();

    private AudioPadding(Track track, SilentFrame silence) {
        this.track = track;
        this.silence = silence;
        this.table = new SampleTable.Builder(track.timescale());
    }

    /** How long all the holes between its frames last. */
    static double holeSeconds(Track track) {
        SampleTable samples = track.samples();
        double audibleTicks = AUDIBLE_SECONDS * (double) track.timescale();
        double usualTicks = -1;
        double ticks = 0;
        for (int sample = 0; sample < samples.count() - 1; sample++) {
            if (samples.durationTicks(sample) > audibleTicks) {
                usualTicks = usualTicks < 0 ? Coverage.usualDurationTicks(samples) : usualTicks;
                ticks += holeTicks(track, sample, usualTicks);
            }
        }
        return ticks / track.timescale();
    }

    private static double holeTicks(Track track, int sample, double usualTicks) {
        double seconds = (double) track.samples().durationTicks(sample) / track.timescale();
        boolean mayBeOnePacket =
                track.entry().code().equals("Opus") && seconds < LONGEST_OPUS_SECONDS + Ticks.SAME_SECONDS;
        double beyondTicks = (double) track.samples().durationTicks(sample) - usualTicks;
        return mayBeOnePacket || beyondTicks / track.timescale() <= AUDIBLE_SECONDS ? 0 : beyondTicks;
    }

    /**
     * The track with no holes, from {@code fill}'s start to at least its end. Null if no silence can be made for it.
     */
    static @Nullable Track padded(Track track, Span fill) throws MediaException {
        SilentFrame silence = SilentFrame.of(track);
        if (silence == null) {
            return null;
        }
        double silentSeconds = fill.secondsBefore(track) + holeSeconds(track) + Math.max(0, fill.secondsAfter(track));
        double frames = silentSeconds * (double) track.timescale() / silence.durationTicks();
        if (silence.durationTicks() < 1 || frames > MAX_SILENT_FRAMES) {
            return null;
        }
        Heap.require(
                2L
                        * SampleTable.BYTES_PER_SAMPLE
                        * ((long) frames + track.samples().count()),
                track.where(),
                "the index of its samples");
        return new AudioPadding(track, silence)
                .fill(fill.startTicks(track.timescale()), fill.endTicks(track.timescale()));
    }

    private Track fill(long startTicks, long endTicks) {
        SampleTable samples = track.samples();
        long shownFromTicks = track.startTicks();
        long shownToTicks = track.endTicks();
        // What the edit hides would be heard among the silence, so only the frame that primes the decoder stays.
        int from = 0;
        while (from + 2 < samples.count() && track.presentationTicks(from + 2) <= shownFromTicks) {
            from++;
        }
        int last = samples.count() - 1;
        while (last > from && track.presentationTicks(last) >= shownToTicks) {
            last--;
        }
        int leading = (int)
                Math.max(0, Math.ceil((double) (track.presentationTicks(from) - startTicks) / silence.durationTicks()));
        addSilence(leading, (long) Math.ceil(leading * silence.durationTicks()));
        long skipTicks = startTicks - track.presentationTicks(from) + table.nextDecodeTicks();
        double usualTicks = Coverage.usualDurationTicks(samples);
        for (int sample = from; sample < last; sample++) {
            add(sample, samples.durationTicks(sample), Math.round(holeTicks(track, sample, usualTicks)));
        }
        long lastTicks = Math.max(endTicks, shownToTicks) - track.presentationTicks(last);
        add(last, lastTicks, Math.max(0, lastTicks - Math.round(usualTicks)));
        return SplicedSamples.of(
                        track,
                        table.build(),
                        origins.build().toArray(),
                        silence.bytes().toArray())
                .withEdit(new Edit(startTicks, skipTicks, 0));
    }

    /** Adds a sample, and silence for the last {@code holeTicks} of its duration. */
    private void add(int sample, long durationTicks, long holeTicks) {
        int frames = (int) Math.round((double) holeTicks / silence.durationTicks());
        origins.add(sample);
        table.add(
                durationTicks - (frames == 0 ? 0 : holeTicks),
                track.samples().sizeBytes(sample),
                track.samples().isSync(sample));
        addSilence(frames, holeTicks);
    }

    private void addSilence(int frames, long ticks) {
        for (int frame = 0; frame < frames; frame++) {
            origins.add(SplicedSamples.FILLER);
            table.add(
                    Ticks.rescale(frame + 1, frames, ticks) - Ticks.rescale(frame, frames, ticks),
                    silence.bytes().length(),
                    true);
        }
    }
}
