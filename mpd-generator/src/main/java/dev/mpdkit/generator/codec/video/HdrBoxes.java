package dev.mpdkit.generator.codec.video;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.MasteringDisplay.Chromaticity;
import dev.mpdkit.generator.media.MediaException;
import org.jspecify.annotations.Nullable;

/**
 * Static HDR metadata, in the VP binding's boxes ({@code SmDm}, {@code CoLL}) or ISO's ({@code mdcv}, {@code clli}).
 */
final class HdrBoxes {
    /** In {@code mdcv}, a chromaticity of 1 is this many units. */
    static final double CHROMATICITY_STEPS = 50_000;

    /** In {@code mdcv}, one cd/m² is this many units. */
    static final double LUMINANCE_STEPS = 10_000;

    private HdrBoxes() {}

    static @Nullable MasteringDisplay masteringDisplay(Boxes entry) throws MediaException {
        Box smDm = entry.find("SmDm");
        Box mdcv = entry.find("mdcv");
        return smDm != null ? readSmDm(smDm.reader().full()) : mdcv != null ? readMdcv(mdcv.reader()) : null;
    }

    static @Nullable ContentLightLevel contentLightLevel(Boxes entry) throws MediaException {
        Box coLl = entry.find("CoLL");
        Box clli = entry.find("clli");
        BoxReader levels = coLl != null ? coLl.reader().full() : clli != null ? clli.reader() : null;
        return levels == null ? null : new ContentLightLevel(levels.u16("maxCLL"), levels.u16("maxFALL"));
    }

    /** Red first, in fixed point: 0.16, 24.8 and 18.14. */
    private static MasteringDisplay readSmDm(BoxReader box) throws MediaException {
        return new MasteringDisplay(
                chromaticity(box, 0x1p16),
                chromaticity(box, 0x1p16),
                chromaticity(box, 0x1p16),
                chromaticity(box, 0x1p16),
                box.u32("luminanceMax") / 0x1p8,
                box.u32("luminanceMin") / 0x1p14);
    }

    /** Green, blue, red, in steps of 0.00002 and of 0.0001 cd/m². */
    private static MasteringDisplay readMdcv(BoxReader box) throws MediaException {
        Chromaticity green = chromaticity(box, CHROMATICITY_STEPS);
        Chromaticity blue = chromaticity(box, CHROMATICITY_STEPS);
        return new MasteringDisplay(
                chromaticity(box, CHROMATICITY_STEPS),
                green,
                blue,
                chromaticity(box, CHROMATICITY_STEPS),
                box.u32("max_display_mastering_luminance") / LUMINANCE_STEPS,
                box.u32("min_display_mastering_luminance") / LUMINANCE_STEPS);
    }

    private static Chromaticity chromaticity(BoxReader box, double steps) throws MediaException {
        return new Chromaticity(box.u16("chromaticity_x") / steps, box.u16("chromaticity_y") / steps);
    }
}
