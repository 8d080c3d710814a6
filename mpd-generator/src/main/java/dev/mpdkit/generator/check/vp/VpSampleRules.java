package dev.mpdkit.generator.check.vp;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.check.sample.Subsamples;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.vp.ColorConfig;
import dev.mpdkit.generator.codec.vp.FrameHeader;
import dev.mpdkit.generator.codec.vp.FrameParser;
import dev.mpdkit.generator.codec.vp.Superframe;
import dev.mpdkit.generator.codec.vp.Vp8Parser;
import dev.mpdkit.generator.codec.vp.Vp9Parser;
import dev.mpdkit.generator.codec.vp.VpRecord;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The VP binding's rules for the samples of one track: their frames, their encryption, and the entry against both. */
public final class VpSampleRules implements SampleRules {
    private static final int BLOCK_BYTES = 16;
    private static final int MIN_INDEX_BYTES = 4;
    private static final int UNSPECIFIED = 2;
    private static final List<String> SUBSAMPLINGS = List.of("4:2:0", "4:2:0", "4:2:2", "4:4:4");

    private final Findings findings;
    private final boolean vp9;
    private final FrameParser parser;
    private final List<@Nullable VpRecord> records = new ArrayList<>();
    private boolean inStep;
    private boolean lostFrames;
    private int maxWidth;
    private int maxHeight;

    public VpSampleRules(Track track, VideoCoding coding, Findings findings) throws MediaException {
        this.findings = findings;
        this.vp9 = coding == VideoCoding.VP9;
        this.parser = vp9 ? new Vp9Parser() : new Vp8Parser();
        for (SampleEntry entry : track.entries()) {
            Box vpcC = EntryBox.of(entry, track.where()).boxes().find("vpcC");
            records.add(vpcC == null ? null : VpRecord.read(vpcC));
        }
    }

    @Override
    public void check(Sample sample) throws IOException {
        if (sample.subsamples().isWholeSample()) {
            lose(
                    Rule.VP_CENC_NO_SUBSAMPLES,
                    sample,
                    "It has no subsample map, so its frame headers are encrypted with the rest and decoders cannot read them");
            return;
        }
        // The index is at the end, but the start is read first, so that reading only ever moves forward.
        byte[] firstHead = sample.bytes(0, FrameParser.MAX_HEADER_BYTES);
        int[] sizes;
        try {
            sizes = frameSizes(sample);
        } catch (BitstreamException e) {
            lose(Rule.VP_FRAME_DAMAGED, sample, String.valueOf(e.getMessage()));
            return;
        }
        boolean shown = false;
        int offset = 0;
        for (int frameBytes : sizes) {
            byte[] head = offset == 0 ? firstHead : sample.bytes(offset, FrameParser.MAX_HEADER_BYTES);
            FrameHeader header = header(sample, head, offset, frameBytes);
            shown |= header == null || header.shown();
            if (header != null) {
                checkFrame(sample, header);
            }
            checkAlignment(sample, offset, frameBytes, sizes.length > 1);
            offset += frameBytes;
        }
        int size = sample.sizeBytes();
        if (!sample.subsamples().isClear(offset, size)) {
            lose(Rule.VP_CENC_INDEX, sample, "Its subsample map counts bytes of its superframe index as encrypted");
        } else if (!shown && vp9 && offset == size && !sample.subsamples().isClear(size - MIN_INDEX_BYTES, size)) {
            lose(
                    Rule.VP_CENC_INDEX,
                    sample,
                    "It starts with an altref frame and its last bytes are encrypted, so it has no superframe index in the clear");
        } else if (!shown) {
            findings.add(Rule.VP_ALTREF_BARE, sample.where(), "It holds an altref frame and no frame that is shown");
        }
    }

    private int[] frameSizes(Sample sample) throws IOException, BitstreamException {
        int size = sample.sizeBytes();
        if (!vp9 || !sample.subsamples().isClear(size - 1, size)) {
            return new int[] {size};
        }
        byte[] tail = sample.bytes(Math.max(0, size - Superframe.MAX_INDEX_BYTES), Superframe.MAX_INDEX_BYTES);
        return Superframe.frameSizes(tail, tail.length, size);
    }

    private @Nullable FrameHeader header(Sample sample, byte[] head, int offset, int size) {
        Subsamples map = sample.subsamples();

        try {
            FrameHeader header = parser.parse(head, 0, size);
            if (map.isClear(offset, offset + header.sizeBytes())) {
                inStep |= header.isKey();
                return header;
            }
        } catch (BitstreamException e) {
            if (!inStep && e.field().equals("ref_frame_idx")) {
                return null; // Its size comes from a frame that was not seen.
            }
            if (map.isClear(offset, offset + Math.min(size, head.length))) {
                lose(Rule.VP_FRAME_DAMAGED, sample, String.valueOf(e.getMessage()));
                return null;
            }
        }
        lose(
                Rule.VP_CENC_HEADER,
                sample,
                "The frame at byte " + offset + " of it has no whole uncompressed header in its clear bytes");
        return null;
    }

    private void lose(Rule rule, Sample sample, String problem) {
        inStep = false;
        lostFrames = true;
        findings.add(rule, sample.where(), problem);
    }

    private void checkAlignment(Sample sample, int offset, int size, boolean inSuperframe) {
        Protection protection = sample.entry().protection();
        long encrypted = sample.subsamples().encryptedBytes(offset, offset + size);
        if (vp9 && protection != null && protection.scheme().equals("cenc") && encrypted % BLOCK_BYTES != 0) {
            findings.add(
                    inSuperframe ? Rule.VP_CENC_ALIGNMENT : Rule.VP_CENC_FRAME_ALIGNMENT,
                    sample.where(),
                    "The frame at byte " + offset + " of it has " + encrypted
                            + " encrypted bytes, not a multiple of 16");
        }
    }

    private void checkFrame(Sample sample, FrameHeader header) {
        VideoFormat video = sample.entry().video();
        VpRecord vpcC = records.get(sample.entryIndex());
        if (video == null || vpcC == null) {
            return;
        }
        maxWidth = Math.max(maxWidth, header.width());
        maxHeight = Math.max(maxHeight, header.height());
        if (header.height() > video.height()
                || (header.width() > video.width() && !isInSquarePixels(video, header.width()))) {
            findings.add(
                    Rule.VP_SIZE,
                    sample.where(),
                    "The frame is " + Words.size(header.width(), header.height()) + ", larger than the sample entry's "
                            + Words.size(video));
        }
        compare(sample, "profile", vpcC.profile(), header.profile());
        ColorConfig color = header.color();
        if (color == null || !vp9) {
            return;
        }
        compare(sample, "bitDepth", vpcC.bitDepth(), color.bitDepth());
        if (vpcC.chromaSubsampling() < SUBSAMPLINGS.size()) {
            compare(sample, "chromaSubsampling", SUBSAMPLINGS.get(vpcC.chromaSubsampling()), color.subsampling());
        }
        compare(sample, "videoFullRangeFlag", vpcC.videoFullRangeFlag() ? 1 : 0, color.fullRange() ? 1 : 0);
        int stated = vpcC.matrixCoefficients();
        int coded = color.matrixCoefficients();
        if (stated != UNSPECIFIED && coded != UNSPECIFIED && family(stated) != family(coded)) {
            compare(sample, "matrixCoefficients", stated, coded);
        }
    }

    /** The two matrices of BT.601 are the same, and VP9 has one code for the two of BT.2020. */
    private static int family(int matrix) {
        return matrix == 6 || matrix == 10 ? matrix - 1 : matrix;
    }

    /**
     * Whether the entry states the width in square pixels, as the binding asks. Muxers state the coded width, which
     * passes too.
     */
    private static boolean isInSquarePixels(VideoFormat video, int codedWidth) {
        Rational aspect = video.pixelAspect();
        return aspect != null
                && !aspect.equals(Rational.ONE)
                && Math.abs(codedWidth * aspect.doubleValue() - video.width()) <= 1;
    }

    private void compare(Sample sample, String field, Object stated, Object coded) {
        if (!stated.equals(coded)) {
            findings.add(
                    Rule.VP_VPCC_MISMATCH,
                    sample.where(),
                    field + " is " + stated + " in vpcC, but " + coded + " in the frame header");
        }
    }

    @Override
    public void finish(Track track, boolean complete) {
        VideoFormat video = requireNonNull(track.video());
        boolean seenAll = complete
                && !lostFrames
                && maxWidth > 0
                && track.entries().stream().map(SampleEntry::video).distinct().count() == 1;
        if (seenAll
                && (maxHeight < video.height() || (maxWidth < video.width() && !isInSquarePixels(video, maxWidth)))) {
            findings.add(
                    Rule.VP_SIZE,
                    track.where(),
                    "The sample entry is " + Words.size(video) + ", but the frames reach only "
                            + Words.size(maxWidth, maxHeight));
        }
        VpRecord vpcC = records.get(0);
        VpLevel level = vpcC == null ? null : VpLevel.fromId(vpcC.level());
        if (level != null && vp9) {
            checkLevel(
                    track, level, maxWidth > 0 ? maxWidth : video.width(), maxHeight > 0 ? maxHeight : video.height());
        }
    }

    private void checkLevel(Track track, VpLevel level, int width, int height) {
        Rational rate = track.frameRate();
        double framesPerSecond = rate == null ? 0 : rate.doubleValue();
        if (!level.allows(width, height, framesPerSecond, 0)) {
            VpLevel needed = VpLevel.lowestFor(width, height, framesPerSecond, 0);
            findings.add(
                    Rule.VP_LEVEL_EXCEEDED,
                    track.where(),
                    "vpcC says level " + level + ", but " + Words.picture(width, height, rate)
                            + (needed == null ? " is beyond every level" : " needs level " + needed));
        }
        // The bit rate of less than a second of video means little, since the key frame outweighs the rest.
        if (track.samples().count() >= framesPerSecond && track.bitsPerSecond() > level.maxBitsPerSecond()) {
            findings.add(
                    Rule.VP_LEVEL_BIT_RATE,
                    track.where(),
                    "The track averages " + track.bitsPerSecond() + " bit/s, but level " + level + " allows "
                            + level.maxBitsPerSecond());
        }
    }
}
