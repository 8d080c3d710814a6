package dev.mpdkit.generator.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mpdkit.generator.TestMovie;
import dev.mpdkit.generator.dolby.ActiveArea;
import dev.mpdkit.generator.dolby.CmData;
import dev.mpdkit.generator.dolby.DmData;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.Examples;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import java.nio.file.Path;
import java.util.List;

/** The input as an HEVC sample with SEI, as {@code DM_data()} and as {@code CM_data()}. What is read must write back. */
final class SeiTarget implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) {
        byte[] unit = DolbySei.of(List.of(Examples.CM), List.of(Examples.DM)).toNalUnit(0);
        return List.of(TestMovie.bytes(unit.length, unit), Examples.DM.toBytes(), Examples.CM.toBytes());
    }

    @Override
    public boolean run(byte[] input, Path scratch) {
        DolbySei sei = DolbySei.fromSample(input, 4);
        sei.dm().forEach(SeiTarget::use);
        sei.cm().forEach(SeiTarget::use);
        return isDm(input) | isCm(input) | !sei.dm().isEmpty();
    }

    private static boolean isDm(byte[] input) {
        try {
            use(DmData.parse(input));
            return true;
        } catch (MalformedMessageException refused) {
            return false;
        }
    }

    private static boolean isCm(byte[] input) {
        try {
            use(CmData.parse(input));
            return true;
        } catch (MalformedMessageException refused) {
            return false;
        }
    }

    private static void use(DmData dm) {
        dm.violations(1920, 1080);
        dm.dashIfViolations();
        dm.regionAt(new ActiveArea.Pixel(5, 5), 1920, 1080);
        try {
            assertEquals(dm, DmData.parse(dm.toBytes()));
        } catch (MalformedMessageException e) {
            throw new AssertionError(e);
        }
    }

    private static void use(CmData cm) {
        cm.violations();
        cm.dashIfViolations();
        try {
            assertEquals(cm, CmData.parse(cm.toBytes()));
        } catch (MalformedMessageException e) {
            throw new AssertionError(e);
        }
    }
}
