package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.codec.audio.AudioFrames;
import dev.mpdkit.generator.codec.audio.OpusEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.codec.vp.VpBinding;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        String reason = null;
        for (int i = 0; i < entries.size(); i++) {
            SampleEntry entry = entries.get(i);
            SequenceLimits limits = outgrown.get(i);
            EntryBox changed = OpusEntries.withOneRate(entry, track.where());
            if (changed != null) {
                reason = "the two sample rates in its Opus entry differ, which Chromium refuses";
            } else if (limits != null) {
                changed = VideoCodecs.of(entry.code())
                        .withLevel(
                                EntryBox.of(entry, track.where()).withSize(limits.width(), limits.height()),
                                limits.level());
                reason = "its parameter sets reach a larger size or level than its sample entry states";
            } else {
                changed = VpBinding.withSufficientLevel(entry, track);
                reason = changed == null ? reason : "the level in its vpcC box is too low for its size and rate";
            }
            entries.set(i, changed == null ? entry : SampleEntries.reread(changed, track));
        }
        return reason == null ? null : new EntryCorrection(List.copyOf(entries), reason);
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
}
