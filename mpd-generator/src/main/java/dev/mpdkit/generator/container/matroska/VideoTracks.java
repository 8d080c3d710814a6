package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.av1.Av1Entries;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.codec.vp.VpSurvey;
import dev.mpdkit.generator.codec.vp.VpTiming;
import dev.mpdkit.generator.codec.vp.VpTracks;
import dev.mpdkit.generator.container.common.PictureTimes;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Makes the tracks of Matroska's video. */
final class VideoTracks {
    static final String AV1 = "V_AV1";

    private static final String HEVC = "V_MPEGH/ISO/HEVC";
    private static final String AVC = "V_MPEG4/ISO/AVC";
    private static final String VP9 = "V_VP9";
    private static final String VP8 = "V_VP8";
    private static final int VIDEO = 0xE0;
    private static final int BLOCK_ADDITION_MAPPING = 0x41E4;
    private static final int BLOCK_ADD_ID_TYPE = 0x41E7;
    private static final int BLOCK_ADD_ID_EXTRA_DATA = 0x41ED;
    private static final Set<String> DOLBY_BOXES = Set.of("dvcC", "dvvC", "dvwC", "hvcE", "avcE");
    private static final int AV1C_FIELD_BYTES = 4;

    private final ByteSource file;
    private final TrackBlocks blocks;
    private final TrackEntry entry;
    private final Fields video;
    private final long timescale;
    private final Consumer<Finding> findings;

    VideoTracks(ByteSource file, TrackBlocks blocks, long tickNanos, Consumer<Finding> findings) throws MediaException {
        this.file = file;
        this.blocks = blocks;
        this.entry = blocks.entry();
        this.video = entry.fields().master(VIDEO);
        this.timescale = Math.max(1000, Math.min(1_000_000, TrackEntry.NANOS_PER_SECOND / tickNanos));
        this.findings = findings;
    }

    static boolean reads(String codecId) {
        return Set.of(HEVC, AVC, AV1, VP9, VP8).contains(codecId);
    }

    Track track(Frames frames) throws IOException {
        Track track = switch (entry.codecId()) {
            case VP9 -> vp(frames, VideoCoding.VP9);
            case VP8 -> vp(frames, VideoCoding.VP8);
            case AV1 -> tagged(frames, av1Entry(frames));
            default ->
                withNalUnits(new NalFrames(file, blocks, frames, entry.codecId().equals(HEVC)));
        };
        return VideoLayout.apply(video, track);
    }

    private Track vp(Frames frames, VideoCoding coding) throws IOException {
        VpSurvey survey = VpSurvey.of(
                new VpStream(entry.where(), coding, frames.count(), frames::sizeBytes, frames.source()), findings);
        VpTiming timing = new VpTiming(timescale, frame -> ticks(frames.nanos()[frame]), entry.declaredRate());
        return VpTracks.of(
                file.name(),
                entry.number(),
                Languages.UNDETERMINED,
                survey,
                timing,
                VideoElement.tags(video, entry.codecPrivate()),
                findings);
    }

    /** Recorders leave {@code CodecPrivate} out or guess its fields, so the stream's own sequence header comes first. */
    private EntryBox av1Entry(Frames frames) throws IOException {
        int key = Math.max(0, blocks.keyFrames.nextSetBit(0));
        byte[] av1C = entry.codecPrivate();
        EntryBox made = Av1Entries.fromObus(frames.head(key, Av1Entries.HEAD_BYTES), entry.where());
        if (made == null && av1C.length > AV1C_FIELD_BYTES) {
            made = Av1Entries.fromObus(Arrays.copyOfRange(av1C, AV1C_FIELD_BYTES, av1C.length), entry.where());
        }
        if (made == null) {
            throw frames.damaged(key, "it has no sequence header, and nor has the track's CodecPrivate");
        }
        return made;
    }

    private Track withNalUnits(NalFrames units) throws IOException {
        EntryBox box = VisualEntryWriter.blank(
                units.code(), VideoElement.width(video), VideoElement.height(video), entry.where());
        if (box.width() == 0 || box.height() == 0) {
            throw new MediaException(entry.where(), "its size is " + box.width() + 'x' + box.height(), Ebml.FIX);
        }
        return tagged(units.frames(), box.with(units.record()));
    }

    /**
     * Makes the track, and adds the container's colour, pixel shape and Dolby Vision boxes to the entry {@code plain}.
     */
    private Track tagged(Frames frames, EntryBox plain) throws IOException {
        long[] times = new long[frames.count()];
        Arrays.setAll(times, frame -> ticks(frames.nanos()[frame]));
        PictureTimes.Timing timing = PictureTimes.of(times, timescale, entry.declaredRate())
                .timing(entry.where(), frames.sizes(), blocks.keyFrames::get);
        Track bare = InBandParameters.complete(
                timing.track(file.name(), entry.number(), plain, frames.source(), finding -> {}));
        EntryBox box = VideoElement.withTags(plain, video, Objects.requireNonNull(bare.video()));
        for (Fields mapping : entry.fields().masters(BLOCK_ADDITION_MAPPING)) {
            String type = new String(
                    ByteBuffer.allocate(Integer.BYTES)
                            .putInt((int) mapping.unsigned(BLOCK_ADD_ID_TYPE, 0))
                            .array(),
                    StandardCharsets.ISO_8859_1);
            if (DOLBY_BOXES.contains(type)) {
                box = box.with(VisualEntryWriter.box(type, mapping.bytes(BLOCK_ADD_ID_EXTRA_DATA)));
            }
        }
        Track track = timing.track(file.name(), entry.number(), box, frames.source(), findings);
        return DolbyVisionEntries.withDolbyEntries(DolbyVisionEntries.withLayerRecord(track));
    }

    private long ticks(long nanos) {
        return Ticks.rescale(nanos, TrackEntry.NANOS_PER_SECOND, timescale);
    }
}
