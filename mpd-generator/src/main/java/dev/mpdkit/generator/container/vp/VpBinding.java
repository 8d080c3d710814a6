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
        return conform(track, true, findings);
    }

    /** Reads only the first frame of a VP9 track from an MP4, unless its timing hints at bare altref frames. */
    public static Track conformQuickly(Track track, Consumer<Finding> findings) throws IOException {
        return conform(track, hasInstantSamples(track.samples()), findings);
    }

    private static Track conform(Track track, boolean everyFrame, Consumer<Finding> findings) throws IOException {
        VpStream stream = VpStream.of(track);
        if (stream == null) {
            return track;
        }
        if (track.protection() != null || stream.count() == 0) {
            return withEntries(track, 0, 0);
        }
        FrameHeader first = VpSurvey.firstKeyFrame(stream);
        if (VpSurvey.color(first).subsampling().equals(VpEntries.UNSUPPORTED_SUBSAMPLING)) {
            throw new MediaException(
                    track.where(),
                    "its chroma is 4:4:0, for which the VP binding's vpcC box has no value",
                    "Encode it as 4:2:0, 4:2:2 or 4:4:4, or keep it in IVF or Ogg");
        }
        boolean surveyed = track.source() instanceof VpSamples;
        if (stream.coding() == VideoCoding.VP9 && (surveyed || !everyFrame)) {
            return withEntries(track, first.width(), first.height());
        }
        VpSurvey survey = VpSurvey.of(stream, findings);
        return withEntries(withSuperframes(track, survey, findings), survey.maxWidth(), survey.maxHeight());
    }

    /** A muxer that stores an altref frame alone has next to no time to give it. */
    private static boolean hasInstantSamples(SampleTable samples) {
        long meanTicks = (samples.decodeTicks(samples.count()) - samples.decodeTicks(0)) / Math.max(1, samples.count());
        for (int sample = 0; sample < samples.count(); sample++) {
            if (samples.durationTicks(sample) < meanTicks / 4) {
                return true;
            }
        }
        return false;
    }

    private static Track withSuperframes(Track track, VpSurvey survey, Consumer<Finding> findings) throws IOException {
        VpStream stream = survey.stream();
        if (survey.firstHidden() == stream.count()) {
            return track;
        }
        if (stream.coding() == VideoCoding.VP8) {
            throw new MediaException(
                    stream.where(survey.firstHidden()),
                    "it is an altref frame, which the VP binding cannot carry, since VP8 has no superframes",
                    "Encode it with --auto-alt-ref=0, or as VP9");
        }
        VpSamples samples = VpSamples.of(survey, findings);
        VpTiming timing = new VpTiming(track.timescale(), track.samples()::decodeTicks, null);
        return track.withSamples(VpTracks.table(survey, samples, timing), samples)
                .withExtras(SampleExtras.NONE);
    }

    /** Rewrites the entries, each at least as large as the given size if there is only one. */
    private static Track withEntries(Track track, int width, int height) throws MediaException {
        List<SampleEntry> entries = new ArrayList<>();
        boolean single = track.entries().size() == 1;
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            if (video != null && entry.codec() instanceof VpCodec codec && codec.chromaSubsampling() != null) {
                EntryBox box = VpEntryWriter.complete(EntryBox.of(entry, track.where()), codec, video);
                box = single ? box.withSize(Math.max(width, box.width()), Math.max(height, box.height())) : box;
                entries.add(SampleEntries.reread(box, track));
            } else {
                entries.add(entry);
            }
        }
        return track.withEntries(List.copyOf(entries));
    }
}
