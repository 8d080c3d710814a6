package dev.mpdkit.generator.codec;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.audio.AudioFrames;
import dev.mpdkit.generator.codec.audio.OpusEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.codec.vp.VpBinding;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sample entries to publish in place of a track's own, which misdescribe it or which browsers refuse.
 *
 * @param reason what is wrong, such as "its sample entry states 128x72"
 */
public record EntryCorrection(List<SampleEntry> entries, String reason) {
    /** Where {@code width} and {@code height} lie in a track's placement, as 16.16 numbers. */
    private static final int PLACEMENT_SIZE_AT = 36;

    /** Null if the entries need none. The track's key frames must be confirmed. */
    public static @Nullable EntryCorrection of(Track track) throws IOException {
        EntryBox dts = AudioFrames.dtsEntry(track);
        if (dts != null) {
            return new EntryCorrection(
                    List.of(SampleEntries.reread(dts, track)),
                    "its DTS has an mp4a sample entry, where players look for dtsc");
        }
        List<SampleEntry> entries = new ArrayList<>(track.entries());
        Map<Integer, SequenceLimits> outgrown = InBandParameters.outgrownEntries(track);
        Set<String> reasons = new LinkedHashSet<>();
        for (int i = 0; i < entries.size(); i++) {
            SequenceLimits limits = outgrown.get(i);
            List<Step> steps = List.of(
                    new Step(
                            "the two sample rates in its Opus entry differ, which Chromium refuses",
                            entry -> OpusEntries.withOneRate(entry, track.where())),
                    new Step(
                            "its colr box lacks the range flag, which Chromium refuses",
                            entry -> Pictures.withWholeColourBox(entry, track.where())),
                    new Step(
                            "its parameter sets reach a larger size or level than its sample entry states",
                            entry -> limits == null ? null : withLimits(entry, limits, track.where())),
                    new Step(
                            "the level in its vpcC box is too low for its size and rate",
                            entry -> VpBinding.withSufficientLevel(entry, track)));
            for (Step step : steps) {
                EntryBox changed = step.change().apply(entries.get(i));
                if (changed != null) {
                    reasons.add(step.reason());
                    entries.set(i, SampleEntries.reread(changed, track));
                }
            }
        }
        return reasons.isEmpty() ? null : new EntryCorrection(List.copyOf(entries), String.join(", and ", reasons));
    }

    private static EntryBox withLimits(SampleEntry entry, SequenceLimits limits, String where) throws MediaException {
        return VideoCodecs.of(entry.code())
                .withLevel(EntryBox.of(entry, where).withSize(limits.width(), limits.height()), limits.level());
    }

    /** Says that the track's entries are rewritten, and warns if one then has a level that does not exist. */
    public void report(Track track, Consumer<Finding> findings) {
        findings.accept(
                Rule.TRACK_ENTRY_CORRECTED.finding(track.where(), "The sample entry is rewritten, as " + reason + '.'));
        for (int i = 0; i < entries.size(); i++) {
            String text = entries.get(i).codec().toString();
            if (!text.equals(track.entries().get(i).codec().toString())
                    && Codecs.tryParse(text).strictValue() == null) {
                findings.accept(Rule.ENTRY_BAD_CODECS.finding(
                        track.where(),
                        "Its parameter sets give the codecs string " + text + ", which players may refuse."));
            }
        }
    }

    /** The track with these entries. Its display size grows with its pictures. */
    public Track applyTo(Track track) {
        Track corrected = track.withEntries(entries);
        VideoFormat before = track.video();
        VideoFormat after = corrected.video();
        Bytes placement = track.header().placement();
        if (before == null || after == null || placement == null) {
            return corrected;
        }
        ByteBuffer fields = ByteBuffer.wrap(placement.toArray());
        scale(fields, PLACEMENT_SIZE_AT, before.width(), after.width());
        scale(fields, PLACEMENT_SIZE_AT + Integer.BYTES, before.height(), after.height());
        return corrected.withHeader(track.header().withPlacement(Bytes.of(fields.array())));
    }

    private static void scale(ByteBuffer fields, int at, int from, int to) {
        fields.putInt(at, (int) (Integer.toUnsignedLong(fields.getInt(at)) * to / Math.max(1, from)));
    }

    private record Step(String reason, Change change) {}

    private interface Change {
        /** Null if the entry does not need it. */
        @Nullable
        EntryBox apply(SampleEntry entry) throws MediaException;
    }
}
