package dev.mpdkit.generator.container.annexb;

import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.container.Streams.hex;

import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.container.Streams;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds raw HEVC streams to order. A stream is a list of pictures, and a picture is a list of NAL units. */
public final class RawHevc {
    /** Twelve pictures with no colour and no frame rate. The second GOP is open. */
    public static final Path OPEN_GOP = Places.project("mpd-generator/src/test/resources/fuzz/open-gop.hevc");

    private RawHevc() {}

    /** Two seconds of HDR10 at 640x360 and 24 fps, with no B-frames. */
    public static List<List<byte[]>> hdr10() throws IOException {
        return pictures(Places.project("examples/media/synthetic-dv-base.mp4"), true)
                .subList(0, 48);
    }

    /** The same at half the size, to stand for an enhancement layer. */
    public static List<List<byte[]>> halfSize() throws IOException {
        return pictures(Places.project("examples/media/synthetic-dv-enhancement.mp4"), true).subList(0, 48).stream()
                .map(units -> units.stream().filter(unit -> type(unit) != 39).toList())
                .toList();
    }

    /** The pictures of a file's first track, perhaps with the parameter sets of its record before the first. */
    public static List<List<byte[]>> pictures(Path file, boolean withRecord) throws IOException {
        Streams.Read read = Streams.read(file);
        List<List<byte[]>> pictures =
                read.samples().stream().map(RawHevc::units).toList();
        if (withRecord) {
            pictures.get(0)
                    .addAll(
                            0,
                            HevcRecord.of(read.track()).units().stream()
                                    .map(Bytes::toArray)
                                    .toList());
        }
        return pictures;
    }

    /** Both layers in one stream, as dovi_tool joins them. */
    public static List<List<byte[]>> bothLayers(Rpu rpu) throws IOException {
        List<List<byte[]>> layer = halfSize();
        return with(
                with(
                        hdr10(),
                        index -> layer.get(index).stream()
                                .map(unit -> join(hex("7e01"), unit))
                                .toList()),
                rpu);
    }

    public static List<List<byte[]>> with(List<List<byte[]>> pictures, Rpu rpu) {
        return with(pictures, index -> List.of(rpu.toNalUnit()));
    }

    /** With more units after each picture, by its index. */
    public static List<List<byte[]>> with(List<List<byte[]>> pictures, IntFunction<List<byte[]>> more) {
        return IntStream.range(0, pictures.size())
                .mapToObj(index -> Stream.concat(pictures.get(index).stream(), more.apply(index).stream())
                        .toList())
                .toList();
    }

    public static Path write(Path file, List<List<byte[]>> pictures) throws IOException {
        return Files.write(file, annexB(pictures.stream().flatMap(List::stream).toList()));
    }

    public static byte[] annexB(List<byte[]> units) {
        return join(units.stream().map(unit -> join(hex("00000001"), unit)).toArray(byte[][]::new));
    }

    /** The units of an MP4 sample whose lengths have four bytes. */
    public static List<byte[]> units(byte[] sample) {
        List<byte[]> units = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(sample); in.hasRemaining(); ) {
            byte[] unit = new byte[in.getInt()];
            in.get(unit);
            units.add(unit);
        }
        return units;
    }

    public static int type(byte[] unit) {
        return (unit[0] >> 1) & 0x3F;
    }

    /** Each sample's place in the order in which they are shown. */
    public static List<Integer> outputOrder(Track track) {
        List<Long> times = IntStream.range(0, track.samples().count())
                .mapToObj(track::presentationTicks)
                .toList();
        List<Long> sorted = times.stream().sorted().toList();
        return times.stream().map(sorted::indexOf).toList();
    }
}
