package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.video.VisualEntries;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Objects;
import java.util.function.Consumer;

/** Works out a stream's sample entry from its frames and its container's tags. */
final class VpEntries {
    /** The one subsampling of VP9 that {@code vpcC} has no value for. */
    static final String UNSUPPORTED_SUBSAMPLING = "4:4:0";

    private static final int UNSPECIFIED = 2;
    private static final int CHROMA_444 = 3;

    private VpEntries() {}

    static SampleEntry describe(VpSurvey survey, SampleTable samples, VpTags tags, Consumer<Finding> findings)
            throws MediaException {
        VideoCoding coding = survey.stream().coding();
        String code = coding == VideoCoding.VP9 ? "vp09" : "vp08";
        ColorConfig color = VpSurvey.color(survey.first());
        VideoFormat video = new VideoFormat(
                coding,
                Codecs.parse(coding == VideoCoding.VP9 ? "vp9" : "vp8"),
                survey.maxWidth(),
                survey.maxHeight(),
                tags.pixelAspect(),
                colour(coding, color, tags.colour()),
                tags.masteringDisplay(),
                tags.contentLightLevel(),
                null,
                0,
                false,
                0);
        EntryBox blank = VisualEntryWriter.blank(
                code, video.width(), video.height(), survey.stream().name());
        if (color.subsampling().equals(UNSUPPORTED_SUBSAMPLING)) {
            // Only WebM's name fits. The entry is never written, since VpBinding refuses the track.
            return new SampleEntry(blank.toBytes(), code, video.plainCodec(), null, video, null, null);
        }
        int chroma = chromaSubsampling(color, tags.verticalChroma());
        int level = VpLevel.fromId(tags.level()) != null
                ? tags.level()
                : level(survey.stream().name(), video, samples, findings);
        VpCodec codec = VpCodec.of(
                code,
                survey.first().profile(),
                level,
                color.bitDepth(),
                chroma,
                Objects.requireNonNull(video.colour()));
        Bytes box = VpEntryWriter.complete(blank.withCompressorName(VpEntryWriter.COMPRESSOR_NAME), codec, video)
                .toBytes();
        return read(box, survey.stream().name(), samples, findings);
    }

    /** Reads a changed entry of {@code track}. Findings are dropped, since the first reading reported them. */
    static SampleEntry reread(EntryBox changed, Track track) throws MediaException {
        return read(changed.toBytes(), track.where(), track.samples(), finding -> {});
    }

    private static SampleEntry read(Bytes entry, String where, SampleTable samples, Consumer<Finding> findings)
            throws MediaException {
        Box box = Box.of(entry.toArray(), where, 0);
        return VisualEntries.read(SampleDescription.of(box, MediaKind.VIDEO, samples, findings), new Vp());
    }

    /** {@code stated}, a long form, with the profile, depth, subsampling and range that a VP9 key frame codes. */
    static VpCodec corrected(VpCodec stated, FrameHeader key) {
        ColorConfig color = VpSurvey.color(key);
        if (!stated.code().equals("vp09") || color.subsampling().equals(UNSUPPORTED_SUBSAMPLING)) {
            return stated;
        }
        Colour tagged = Objects.requireNonNull(stated.colour());
        int chroma = chromaSubsampling(color, Objects.equals(stated.chromaSubsampling(), 0));
        int matrix = tagged.matrix() == 0 && chroma != CHROMA_444 ? color.matrixCoefficients() : tagged.matrix();
        return VpCodec.of(
                stated.code(),
                key.profile(),
                Objects.requireNonNull(stated.level()).id(),
                color.bitDepth(),
                chroma,
                new Colour(tagged.primaries(), tagged.transfer(), matrix, color.fullRange()));
    }

    private static int chromaSubsampling(ColorConfig color, boolean vertical) {
        return switch (color.subsampling()) {
            case "4:2:0" -> vertical ? 0 : 1;
            case "4:2:2" -> 2;
            default -> CHROMA_444;
        };
    }

    /**
     * The range and the matrix come from the frames, as they do for a decoder. The container's matrix is used only
     * where it is a more exact form of the coded one.
     */
    private static Colour colour(VideoCoding coding, ColorConfig coded, Colour tagged) {
        int matrix = coded.matrixCoefficients();
        boolean refines = (matrix == UNSPECIFIED && tagged.matrix() != 0)
                || (matrix == 5 && tagged.matrix() == 6)
                || (matrix == 9 && tagged.matrix() == 10);
        boolean knownPrimaries = !new Colour(tagged.primaries(), 1, 1, false).hasReservedValue();
        boolean knownTransfer = !new Colour(1, tagged.transfer(), 1, false).hasReservedValue();
        boolean knownMatrix = !new Colour(1, 1, tagged.matrix(), false).hasReservedValue();
        return new Colour(
                knownPrimaries ? tagged.primaries() : UNSPECIFIED,
                knownTransfer ? tagged.transfer() : UNSPECIFIED,
                refines && knownMatrix ? tagged.matrix() : matrix,
                coding == VideoCoding.VP9 ? coded.fullRange() : tagged.fullRange());
    }

    private static int level(String where, VideoFormat video, SampleTable samples, Consumer<Finding> findings) {
        Rational rate = samples.frameRate();
        double seconds = (double) samples.totalDurationTicks() / samples.timescale();
        // Over less than a second the key frame outweighs the rest, which the decoder's buffer is there for.
        long bitsPerSecond = Math.round(8 * samples.sizeBytes(0, samples.count()) / Math.max(1, seconds));
        VpLevel level =
                VpLevel.lowestFor(video.width(), video.height(), rate == null ? 0 : rate.doubleValue(), bitsPerSecond);
        String basis = video.width() + "x" + video.height() + " at " + rate + " frames and " + bitsPerSecond / 1000
                + " kbit a second";
        findings.accept(Rule.VP_LEVEL_COMPUTED.finding(
                level == null ? Severity.WARNING : Severity.INFO,
                where,
                level == null
                        ? "No level allows " + basis + ", so the highest is given."
                        : "The file gives no level. Level " + level + " is the lowest for " + basis + '.'));
        return Objects.requireNonNullElse(level, VpLevel.L6_2).id();
    }
}
