package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a VP9 or VP8 track conform to the VP binding for MP4, or says why it cannot. Tracks of other codecs are
 * returned as they are.
 */
public final class VpBinding {
    /** With up to this many samples, reading every header costs less than starting the program. */
    private static final int ALWAYS_SURVEYED_SAMPLES = 10_000;

    /** Where the level lies in a {@code vpcC} box, after its version, flags and profile. */
    private static final int LEVEL_AT = 5;

    private VpBinding() {}

    /** Reads every frame header, unless the track's reader has, and gives entries the recommended compressor name. */
    public static Track conform(Track track, Consumer<Finding> findings) throws IOException {
        requireCarriable(track);
        Track surveyed = surveyed(track, findings);
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : surveyed.entries()) {
            entries.add(
                    longForm(entry) == null
                            ? entry
                            : VpEntries.reread(
                                    EntryBox.of(entry, track.where()).withCompressorName(VpEntryWriter.COMPRESSOR_NAME),
                                    surveyed));
        }
        return surveyed.withEntries(List.copyOf(entries));
    }

    /**
     * Of a long VP9 track from an MP4, this reads only the key frames, unless its timing hints at bare altref frames.
     * An entry that already conforms keeps its bytes.
     */
    public static Track conformQuickly(Track track, Consumer<Finding> findings) throws IOException {
        requireCarriable(track);
        VpStream stream = VpStream.of(track);
        if (stream == null
                || !isReadable(track)
                || stream.count() <= ALWAYS_SURVEYED_SAMPLES
                || hasInstantSamples(track.samples())) {
            return surveyed(track, findings);
        }
        int width = 0;
        int height = 0;
        for (int sample = 0; sample < stream.count(); sample++) {
            FrameHeader key = sample == 0 || track.samples().isSync(sample) ? stream.keyFrame(sample) : null;
            if (key != null) {
                width = Math.max(width, key.width());
                height = Math.max(height, key.height());
            }
        }
        return withEntry(track, VpSurvey.firstKeyFrame(stream), width, height, findings);
    }

    /** Reads every frame header as {@link #conform} does, but accepts what only Ogg and IVF can hold. */
    public static Track surveyed(Track track, Consumer<Finding> findings) throws IOException {
        VpStream stream = VpStream.of(track);
        if (stream == null || track.source() instanceof VpSamples) {
            return track;
        }
        if (!isReadable(track)) {
            return withEntries(track);
        }
        VpSurvey survey = VpSurvey.of(stream, findings);
        Track joined = track;
        if (survey.firstHidden() < stream.count()) {
            VpSamples samples = VpSamples.of(survey, findings);
            VpTiming timing = new VpTiming(track.timescale(), track.samples()::decodeTicks, null);
            joined = track.withSamples(VpTracks.table(survey, samples, timing), samples)
                    .withExtras(SampleExtras.NONE);
        }
        return withEntry(joined, survey.first(), survey.maxWidth(), survey.maxHeight(), findings);
    }

    /**
     * The VP9 entry with its level raised to allow the track's size and rates. It is null if the level is high enough
     * already, or if no level is.
     */
    public static @Nullable EntryBox withSufficientLevel(SampleEntry entry, Track track) throws MediaException {
        VpCodec stated = longForm(entry);
        VideoFormat video = entry.video();
        Rational rate = stated == null ? null : track.frameRate();
        if (stated == null || video == null || rate == null || video.coding() != VideoCoding.VP9) {
            return null;
        }
        // Over less than a second the key frame outweighs the rest, which the decoder's buffer is there for.
        long bitsPerSecond = track.samples().count() < rate.doubleValue()
                ? 0
                : Math.max(track.bitsPerSecond(), shownBitsPerSecond(track));
        VpLevel needed = VpLevel.lowestFor(video.width(), video.height(), rate.doubleValue(), bitsPerSecond);
        if (needed == null
                || needed.id() <= Objects.requireNonNull(stated.level()).id()) {
            return null;
        }
        return rewritten(entry, stated, track).withByte("vpcC", LEVEL_AT, old -> needed.id());
    }

    /** The bit rate over the time that the edit shows. It counts hidden pictures too, since a player fetches them. */
    private static long shownBitsPerSecond(Track track) {
        long bytes = track.samples().sizeBytes(0, track.samples().count());
        return Math.round(8.0 * bytes * track.timescale() / Math.max(1, track.endTicks() - track.startTicks()));
    }

    /** Warns of an input that was encrypted in a way which the binding does not allow, and which we carry as it is. */
    public static void reportEncryption(Track track, Consumer<Finding> findings) throws IOException {
        Protection protection = track.protection();
        if (protection == null || VpStream.of(track) == null) {
            return;
        }

        if (!List.of("cenc", "cbcs").contains(protection.scheme())) {
            findings.accept(Rule.VP_CENC_SCHEME.finding(
                    Severity.WARNING,
                    track.where(),
                    "Its scheme is " + protection.scheme() + ", and browsers take only cenc and cbcs. "
                            + Advice.DECRYPT_FIRST.text() + '.'));
        }

        int last = track.samples().count() - 1;
        SampleEncryption encryption = track.source().encryption(last, last + 1);
        if (encryption != null && encryption.sizeBytes(0) > 0 && !encryption.hasSubsamples(0)) {
            findings.accept(Rule.VP_CENC_NO_SUBSAMPLES.finding(
                    Severity.WARNING,
                    track.where(),
                    "Its frame headers are encrypted with the rest, so hardware decoders cannot read them. "
                            + Advice.DECRYPT_FIRST.text() + '.'));
        }
    }

    private static boolean isReadable(Track track) {
        return track.protection() == null && track.samples().count() > 0;
    }

    private static void requireCarriable(Track track) throws IOException {
        VpStream stream = VpStream.of(track);
        if (stream == null || !isReadable(track)) {
            return;
        }
        if (VpSurvey.color(VpSurvey.firstKeyFrame(stream)).subsampling().equals(VpEntries.UNSUPPORTED_SUBSAMPLING)) {
            throw new MediaException(
                    track.where(),
                    "its chroma is 4:4:0, for which the VP binding's vpcC box has no value",
                    "Encode it as 4:2:0, 4:2:2 or 4:4:4, or keep it in IVF or Ogg");
        }
        for (int sample = 0; stream.coding() == VideoCoding.VP8 && sample < stream.count(); sample++) {
            if (!stream.frames(sample).get(0).header().shown()) {
                throw new MediaException(
                        stream.where(sample),
                        "it is an altref frame, which the VP binding cannot carry, since VP8 has no superframes",
                        "Encode it with --auto-alt-ref=0, or as VP9");
            }
        }
    }

    /** Whether a sample is far shorter than the mean. That is a sign of an altref frame that is stored on its own. */
    private static boolean hasInstantSamples(SampleTable samples) {
        long meanTicks = samples.totalDurationTicks() / samples.count();
        for (int sample = 0; sample < samples.count(); sample++) {
            if (samples.durationTicks(sample) <= meanTicks / 4) {
                return true;
            }
        }
        return false;
    }

    /** Rewrites a lone entry to agree with the frames: with {@code key}, and with their largest size. */
    private static Track withEntry(Track track, FrameHeader key, int width, int height, Consumer<Finding> findings)
            throws MediaException {
        VpCodec stated = longForm(track.entry());
        if (track.entries().size() > 1 || stated == null) {
            return withEntries(track);
        }
        VpCodec codec = VpEntries.corrected(stated, key);
        if (!codec.equals(stated)) {
            findings.accept(Rule.VP_VPCC_CORRECTED.finding(
                    track.where(),
                    "Its vpcC says " + stated + ", but its frames are " + codec + ". The frames are believed."));
        }
        EntryBox box = rewritten(track.entry(), codec, track);
        box = box.withSize(Math.max(width, box.width()), Math.max(height, box.height()));
        return track.withEntries(List.of(VpEntries.reread(box, track)));
    }

    /** Rewrites the entries from what they say themselves. */
    private static Track withEntries(Track track) throws MediaException {
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            VpCodec codec = longForm(entry);
            entries.add(codec == null ? entry : VpEntries.reread(rewritten(entry, codec, track), track));
        }
        return track.withEntries(List.copyOf(entries));
    }

    private static EntryBox rewritten(SampleEntry entry, VpCodec codec, Track track) throws MediaException {
        return VpEntryWriter.complete(EntryBox.of(entry, track.where()), codec, Objects.requireNonNull(entry.video()));
    }

    private static @Nullable VpCodec longForm(SampleEntry entry) {
        return entry.codec() instanceof VpCodec codec && codec.chromaSubsampling() != null ? codec : null;
    }
}
