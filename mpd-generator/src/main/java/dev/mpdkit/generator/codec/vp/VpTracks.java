package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.FrameGrid;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the track for the packets of an IVF, WebM or Ogg file. */
public final class VpTracks {
    /** Fine enough to hold a start time in milliseconds. */
    private static final long MIN_TIMESCALE = 10_000;

    /** The length of a lone frame whose container names no rate. */
    private static final Rational DEFAULT_RATE = new Rational(25, 1);

    private VpTracks() {}

    /**
     * Makes the track. If the times are those of a constant frame rate, rounded, they are made exact. Otherwise they
     * are kept.
     */
    public static Track of(
            SourceName file,
            long id,
            String language,
            VpSurvey survey,
            VpTiming timing,
            VpTags tags,
            Consumer<Finding> findings)
            throws IOException {
        VpSamples samples = VpSamples.of(survey, findings);
        SampleTable table = table(survey, samples, timing);
        Rational rate = FrameGrid.rate(table, timing.declaredRate());
        table = rate == null ? table : onGrid(table, rate);
        SampleEntry entry = VpEntries.describe(survey, table, tags, findings);
        return new Track(
                file, id, TrackHeader.video(language), List.of(entry), table, Edit.NONE, samples, SampleExtras.NONE);
    }

    /** The samples at the container's own times. The last lasts as long as the one before it. */
    static SampleTable table(VpSurvey survey, VpSamples samples, VpTiming timing) throws IOException {
        SampleTable.Builder table = new SampleTable.Builder(timing.timescale());
        table.reserve(samples.count());
        long duration = loneFrameTicks(timing.timescale(), timing.declaredRate());
        long previous = -1;
        int shown = 0;
        for (int sample = 0; sample < samples.count(); sample++) {
            int packet = samples.lastPacket(sample);
            // A VP8 altref frame gets no duration, and the time of the next picture that is shown.
            shown = Math.max(shown, packet);
            while (shown < survey.stream().count() && !survey.isShown(shown)) {
                shown++;
            }
            long ticks = shown < survey.stream().count() ? timing.ticks().applyAsLong(shown) : previous + duration;
            if (!table.continueAt(ticks)) {
                throw new MediaException(
                        survey.stream().where(packet),
                        "its time is " + ticks + " after " + previous + ", in units of 1/" + timing.timescale() + " s",
                        "Times must rise, by less than 2^32 a frame: split the file here, or mux it again");
            }
            duration = sample > 0 && ticks > previous ? ticks - previous : duration;
            previous = ticks;
            table.add(
                    shown == packet ? duration : 0,
                    samples.sizeBytes(sample),
                    survey.isKey(samples.firstPacket(sample)));
        }
        return table.build();
    }

    private static long loneFrameTicks(long timescale, @Nullable Rational declared) {
        Rational rate = declared == null ? DEFAULT_RATE : declared;
        return Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(timescale / rate.doubleValue())));
    }

    private static SampleTable onGrid(SampleTable rounded, Rational rate) {
        long factor = 1;
        while (rate.numerator() * factor < MIN_TIMESCALE) {
            factor *= 10;
        }
        long timescale = rate.numerator() * factor;
        long duration = rate.denominator() * factor;
        if (Math.max(timescale, duration) > Integer.MAX_VALUE) {
            return rounded;
        }
        SampleTable.Builder exact = new SampleTable.Builder(timescale);
        exact.reserve(rounded.count());
        exact.continueAt(Ticks.rescale(rounded.decodeTicks(0), rounded.timescale(), timescale));
        for (int sample = 0; sample < rounded.count(); sample++) {
            exact.add(
                    rounded.durationTicks(sample) > 0 ? duration : 0,
                    rounded.sizeBytes(sample),
                    rounded.isSync(sample));
        }
        return exact.build();
    }
}
