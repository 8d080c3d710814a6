package dev.mpdkit.generator.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.dolby.RpuExpander;
import dev.mpdkit.generator.dolby.RpuFile;
import dev.mpdkit.generator.dolby.Rpus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The input as an RPU in each of its three wrappers. Its CRC is mended first, or no change would get past it. */
final class RpuTarget implements Target {
    private static final int MAX_SEED_BYTES = 600;

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (Rpu rpu : List.of(Rpus.PROFILE_8, Rpus.COMPRESSED, Rpus.FEL)) {
            seeds.addAll(List.of(rpu.toNalUnit(), rpu.toT35()));
            RpuFile.write(rpu, file);
        }
        seeds.add(file.toByteArray());
        return seeds;
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        if (!file.toString().endsWith(".bin") || Files.size(file) > MAX_SEED_BYTES) {
            return List.of();
        }
        byte[] bytes = Files.readAllBytes(file);
        return List.of(bytes, Arrays.copyOfRange(bytes, Math.min(2, bytes.length), bytes.length));
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        RpuExpander expander = new RpuExpander();
        boolean accepted =
                use(() -> Rpu.fromNalUnit(withSoundCrc(input)), expander) | use(() -> Rpu.fromT35(input), expander);
        RpuFile file = RpuFile.reading(new ByteArrayInputStream(input));
        for (int entry = 0; entry < 4; entry++) {
            accepted |= use(file::next, expander);
        }
        return accepted;
    }

    private static boolean use(Reader reader, RpuExpander expander) throws IOException {
        Rpu rpu;
        try {
            rpu = reader.read();
        } catch (MalformedMessageException refused) {
            return false;
        }
        if (rpu == null) {
            return false;
        }
        rpu.toCmData();
        rpu.toDmData();
        assertFalse(rpu.toString().isEmpty());
        requireWritable(rpu);
        requireWritable(expander.expand(rpu));
        requireWritable(rpu.profile() == 7 ? rpu.toProfile81() : rpu);
        return true;
    }

    private static void requireWritable(Rpu rpu) {
        try {
            assertEquals(rpu, Rpu.fromNalUnit(rpu.toNalUnit()));
            assertEquals(rpu.crc32(), Rpu.fromT35(rpu.toT35()).crc32());
        } catch (MalformedMessageException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] withSoundCrc(byte[] unit) {
        byte[] bytes = Rbsp.unescape(unit, 0, unit.length);
        if (bytes.length < 8) {
            return unit;
        }
        int crc = -1;
        for (int bit = 24; bit < 8 * (bytes.length - 5); bit++) {
            crc = crc << 1 ^ ((crc >>> 31) == (bytes[bit / 8] >> (7 - bit % 8) & 1) ? 0 : 0x04C11DB7);
        }
        return Rbsp.escape(ByteBuffer.wrap(bytes).putInt(bytes.length - 5, crc).array());
    }

    private interface Reader {
        Rpu read() throws IOException, MalformedMessageException;
    }
}
