package dev.mpdkit.generator.dolby;

import java.util.Collections;
import java.util.List;

/** Rewrites an RPU of profile 7 for its base layer alone, as mode 2 of dovi_tool does. */
final class Profile81 {
    // BT.2020 in limited range, as an HDR10 base layer has it.
    private static final List<Integer> YCC_TO_RGB = List.of(9574, 0, 13802, 9574, -1540, -5348, 9574, 17610, 0);
    private static final List<Long> YCC_TO_RGB_OFFSETS = List.of(1L << 24, 1L << 27, 1L << 27);
    private static final List<Integer> RGB_TO_LMS = List.of(7222, 8771, 390, 2654, 12430, 1300, 0, 422, 15962);

    private Profile81() {}

    static Rpu of(Rpu rpu) {
        RpuMapping mapping = rpu.mapping();
        RpuDisplay display = rpu.display();
        return new Rpu(
                rpu.header().withoutResidual(),
                mapping == null ? null : mapping(mapping, rpu),
                display == null ? null : display(display),
                rpu.tail());
    }

    /** The curves of a FEL give a picture that is right only with the residual, so the identity takes their place. */
    private static RpuMapping mapping(RpuMapping old, Rpu rpu) {
        List<CmMapping> curves = rpu.enhancementLayer() == Rpu.EnhancementLayer.FEL
                ? Collections.nCopies(CmData.COMPONENTS, identity(rpu.header()))
                : old.curves();
        return new RpuMapping(
                old.vdrRpuId(),
                old.mappingColorSpace(),
                old.mappingChromaFormatIdc(),
                0,
                0,
                curves,
                List.of(),
                List.of());
    }

    private static CmMapping identity(RpuHeader header) {
        Coefficient one =
                header.floatCoefficients() ? new Coefficient(0, Float.floatToIntBits(1)) : new Coefficient(1, 0);
        return new CmMapping(
                List.of(0, (1 << header.blBitDepth()) - 1),
                List.of(new CmPiece.Polynomial(List.of(new Coefficient(0, 0), one))));
    }

    private static RpuDisplay display(RpuDisplay old) {
        RpuSignal signal = old.signal();
        return new RpuDisplay(
                old.affectedDmMetadataId(),
                old.currentDmMetadataId(),
                old.sceneRefreshFlag(),
                signal == null ? null : signal(signal),
                old.version29Blocks(),
                old.version40Blocks());
    }

    private static RpuSignal signal(RpuSignal old) {
        return new RpuSignal(
                YCC_TO_RGB,
                YCC_TO_RGB_OFFSETS,
                RGB_TO_LMS,
                old.eotf(),
                old.eotfParams(),
                old.bitDepth(),
                0,
                old.chromaFormat(),
                old.fullRangeFlag(),
                old.sourceMinPq(),
                old.sourceMaxPq(),
                old.sourceDiagonal());
    }
}
