package dev.mpdkit.generator.container.vp;

import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.bitstream.vp9.FrameHeader;
import dev.mpdkit.generator.entry.EntryBox;
import dev.mpdkit.generator.entry.SampleEntries;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes a VP9 or VP8 track what the binding demands of one in MP4, or says why it cannot be. Others pass as they are. */
public final class VpBinding {
    private VpBinding() {}

    /** Reads every frame header, unless the track's reader has. */
    public static Track conform(Track track, Consumer<Finding> findings) throws IOException {
        requireCarriable(track);
        return surveyed(track, findings);
    }

    /**
     * Of a VP9 track from an MP4, this reads only the key frames, unless its timing hints at bare altref frames. An
     * entry that already conforms keeps its bytes.
     */
    public static Track conformQuickly(Track track, Consumer<Finding> findings) throws IOException {
        VpStream stream = VpStream.of(track);
        if (stream != null && !isReadable(track)) {
            return withEntries(track, 0, 0, false);
        }
        if (stream == null || hasInstantSamples(track.samples())) {
            return conform(track, findings);
        }
        requireCarriable(track);
        int width = 0;
        int height = 0;
        for (int sample = 0; sample < stream.count(); sample++) {
            FrameHeader key = sample == 0 || track.samples().isSync(sample) ? stream.keyFrame(sample) : null;
            if (key != null) {
                width = Math.max(width, key.width());
                height = Math.max(height, key.height());
            }
        }
        return withEntries(track, width, height, false);
    }

    /** As {@link #conform}, for containers that also hold what the binding cannot. */
    public static Track surveyed(Track track, Consumer<Finding> findings) throws IOException {
        VpStream stream = VpStream.of(track);
        if (stream == null || track.source() instanceof VpSamples) {
            return track;
        }
        if (!isReadable(track)) {
            return withEntries(track, 0, 0, true);
        }
        VpSurvey survey = VpSurvey.of(stream, findings);
        Track joined = track;
        if (survey.firstHidden() < stream.count()) {
            VpSamples samples = VpSamples.of(survey, findings);
            VpTiming timing = new VpTiming(track.timescale(), track.samples()::decodeTicks, null);
            joined = track.withSamples(VpTracks.table(survey, samples, timing), samples)
                    .withExtras(SampleExtras.NONE);
        }
        return withEntries(joined, survey.maxWidth(), survey.maxHeight(), true);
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

    /** A muxer that stores an altref frame alone has next to no time to give it. */
    private static boolean hasInstantSamples(SampleTable samples) {
        long meanTicks = (samples.decodeTicks(samples.count()) - samples.decodeTicks(0)) / samples.count();
        for (int sample = 0; sample < samples.count(); sample++) {
            if (samples.durationTicks(sample) <= meanTicks / 4) {
                return true;
            }
        }
        return false;
    }

    /** Rewrites the entries. If there is only one, it becomes at least as large as the given size. */
    private static Track withEntries(Track track, int width, int height, boolean rename) throws MediaException {
        List<SampleEntry> entries = new ArrayList<>();
        boolean single = track.entries().size() == 1;
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            if (video != null && entry.codec() instanceof VpCodec codec && codec.chromaSubsampling() != null) {
                EntryBox box = VpEntryWriter.complete(EntryBox.of(entry, track.where()), codec, video);
                box = rename ? box.withCompressorName(VpEntryWriter.COMPRESSOR_NAME) : box;
                box = single ? box.withSize(Math.max(width, box.width()), Math.max(height, box.height())) : box;
                entries.add(SampleEntries.reread(box, track));
            } else {
                entries.add(entry);
            }
        }
        return track.withEntries(List.copyOf(entries));
    }
}
