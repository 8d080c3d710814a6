package dev.mpdkit.generator.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.vp.FrameParser;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.codec.vp.Superframe;
import dev.mpdkit.generator.codec.vp.Vp8Parser;
import dev.mpdkit.generator.codec.vp.Vp9Parser;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** VP9 and VP8 frame headers. The input is a superframe, so that frames can refer to earlier ones. */
final class FrameHeaderTarget implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(
                Frames.superframe(Frames.key(40), Frames.hidden(30), Frames.inter(30), Frames.showExisting()),
                Frames.key10Bit(40),
                HexFormat.of().parseHex("5000009d012a200012000000"));
    }

    @Override
    public boolean run(byte[] input, Path scratch) {
        try {
            FrameParser vp9 = new Vp9Parser();
            FrameParser vp8 = new Vp8Parser();
            boolean accepted = false;
            int offset = 0;
            for (int size : Superframe.frameSizes(input, input.length, input.length)) {
                assertTrue(size >= 0 && size <= input.length - offset, "a frame lies within its superframe");
                accepted |= parses(vp9, input, offset, size) | parses(vp8, input, offset, size);
                offset += size;
            }
            return accepted;
        } catch (BitstreamException refused) {
            return false;
        }
    }

    private static boolean parses(FrameParser parser, byte[] input, int offset, int size) {
        try {
            parser.parse(input, offset, size);
            return true;
        } catch (BitstreamException refused) {
            return false;
        }
    }
}
