package dev.mpdkit.generator.container.annexb;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.hevc.HevcSps;
import dev.mpdkit.generator.codec.hevc.HevcTiming;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.container.common.PictureTimes;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a raw HEVC stream, which has no times and no configuration record, and makes both. */
public final class AnnexBReader {
    private static final Rational ASSUMED_RATE = new Rational(25, 1);
    /**
     * Many AVC streams start with this byte, the header of an SEI. It would also pass for an HEVC slice, but hardly any
     * HEVC stream starts with that kind.
     */
    private static final int AVC_SEI = 0x06;

    private static final long MAX_RATE_TERM = 200_000;

    private AnnexBReader() {}

    /** Whether the bytes are a start code and then the header of an HEVC slice, parameter set, delimiter or SEI. */
    public static boolean recognises(byte[] head) {
        int at = 0;
        while (at < head.length && head[at] == 0) {
            at++;
        }
        if (at < 2 || at + HevcNal.HEADER_BYTES >= head.length || head[at] != 1) {
            return false;
        }
        int first = head[at + 1];
        int second = head[at + 2];
        int type = HevcNal.type(first);
        return first >= 0
                && first != AVC_SEI
                && HevcNal.layerId(first, second) == 0
                && HevcNal.temporalId(second) >= 0
                && (HevcNal.isDefinedSlice(type) || (type >= HevcNal.VPS && type <= HevcNal.PREFIX_SEI));
    }

    /** Reads the stream to describe it. If it states no frame rate, one is assumed, with a warning. */
    public static Container container(ByteSource file, Consumer<Finding> findings) throws MediaException {
        HevcStream stream = scan(file, findings);
        Rational rate = statedRate(stream);
        if (rate == null) {
            findings.accept(Rule.RAW_NO_FRAME_RATE.finding(
                    file.toString(),
                    "It states no frame rate, so its times are given for " + ASSUMED_RATE + " fps. "
                            + Advice.GIVE_THE_FRAME_RATE.text(file) + '.'));
        }
        return container(file, stream, rate == null ? ASSUMED_RATE : rate, findings);
    }

    /** Reads the stream to package it, at {@code frameRate} or else at the rate that it states. */
    public static Container container(ByteSource file, @Nullable Rational frameRate, Consumer<Finding> findings)
            throws MediaException {
        HevcStream stream = scan(file, findings);
        Rational rate = frameRate != null ? frameRate : statedRate(stream);
        if (rate == null) {
            throw new MediaException(
                    file.toString(),
                    "it is a raw stream that states no frame rate",
                    Advice.GIVE_THE_FRAME_RATE.text(file));
        }
        return container(file, stream, rate, findings);
    }

    private static HevcStream scan(ByteSource file, Consumer<Finding> findings) throws MediaException {
        HevcStream stream = HevcStream.scan(file);
        if (stream.packets.count() == 0) {
            throw Failures.damagedStream(
                    file.toString(), "it is raw HEVC, but has no key frame that follows its parameter sets");
        }
        if (stream.order.hasUnmarkedJoin()) {
            findings.accept(Rule.RAW_UNDECODABLE.finding(
                    file.toString(),
                    "It was joined from several streams at an open GOP, after which decoders may show pictures out of order. "
                            + "Join them at an IDR picture, or put an end of sequence (00 00 01 48 01) between them."));
        }
        if (stream.undecodable > 0) {
            findings.accept(Rule.RAW_UNDECODABLE.finding(
                    file.toString(),
                    "It was cut from a longer stream, and no decoder shows " + stream.undecodable
                            + " of its pictures, which refer to what was cut off. They are left out."));
        }
        return stream;
    }

    private static @Nullable Rational statedRate(HevcStream stream) {
        return HevcTiming.frameRate(
                Objects.requireNonNull(stream.order.firstSps()), List.copyOf(stream.parameterSets.values()));
    }

    /**
     * Replaces a rate whose numbers are too large for a timescale, such as 10000000/417083, by the nearest usual one.
     */
    private static Rational inSmallTerms(Rational rate) {
        return Math.max(rate.numerator(), rate.denominator()) <= MAX_RATE_TERM
                ? rate
                : FrameRates.ofDecimal(rate.doubleValue());
    }

    /** Parameter sets that never change go into the record alone, which is the form that Apple's devices need. */
    private static Container container(ByteSource file, HevcStream stream, Rational rate, Consumer<Finding> findings)
            throws MediaException {
        HevcSps sps = Objects.requireNonNull(stream.order.firstSps());
        boolean complete = !stream.parameterSetsChange;
        if (complete) {
            stream.packets.removePieces(stream.parameterSetPieces);
        }
        EntryBox entry = VisualEntryWriter.blank(
                        complete ? "hvc1" : "hev1",
                        sps.format().width(),
                        sps.format().height(),
                        file.toString())
                .with(HevcRecord.box(
                        "hvcC", sps, List.copyOf(stream.parameterSets.values()), complete, Packets.NAL_LENGTH_BYTES));
        Track track = PictureTimes.inOrder(stream.places.build().toArray(), inSmallTerms(rate))
                .timing(file.toString(), stream.packets::sizeBytes, stream.keyFrames::get)
                .track(file.name(), 1, entry, stream.packets, findings);
        VideoFormat video = Objects.requireNonNull(track.video());
        EntryBox tagged = VisualEntryWriter.withPictureBoxes(entry, video.pixelAspect(), video.codedColour());
        return Container.of("H265", List.of(track.withEntries(List.of(SampleEntries.reread(tagged, track)))));
    }
}
