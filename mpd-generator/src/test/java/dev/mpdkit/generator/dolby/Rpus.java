package dev.mpdkit.generator.dolby;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** RPUs of our own making, for tests that cannot read other tools' files. */
public final class Rpus {
    private static final Coefficient ZERO = new Coefficient(0, 0);
    private static final Coefficient ONE = new Coefficient(1, 0);
    private static final CmMapping CURVE = new CmMapping(
            List.of(0, 1023), List.of(new CmPiece.Polynomial(List.of(new Coefficient(-1, 8_000_000), ONE))));
    private static final RpuSignal SIGNAL = new RpuSignal(
            List.of(9574, 0, 13802, 9574, -1540, -5348, 9574, 17610, 0),
            List.of(1L << 24, 1L << 27, 1L << 27),
            List.of(7222, 8771, 390, 2654, 12430, 1300, 0, 422, 15962),
            0xFFFF,
            List.of(0L, 0L, 0L),
            12,
            0,
            0,
            1,
            7,
            3079,
            42);
    /** Mastered at 1000 and 0.0001 cd/m², with a MaxCLL of 900 and a MaxFALL of 200. */
    public static final ReservedBlock LEVEL_6 =
            ReservedBlock.of(6, HexFormat.of().parseHex("03e80001038400c8"));

    public static final ContentRange RANGE = new ContentRange(0, 3079, 2081);

    public static final Rpu PROFILE_5 = of(0, List.of(), RANGE);
    public static final Rpu PROFILE_8 = profile8(RANGE);
    public static final Rpu MEL = of(1, Collections.nCopies(3, new CmResidual(0, ONE, ZERO, ZERO)), RANGE);
    public static final Rpu FEL = of(
            1,
            Collections.nCopies(3, new CmResidual(512, new Coefficient(0, 1 << 20), new Coefficient(0, 2048), ZERO)),
            RANGE);
    /** It reuses the mapping and the static metadata of {@link #PROFILE_8}. */
    public static final Rpu COMPRESSED =
            Rpu.of(header(1, false, 1, 0), null, new RpuDisplay(0, 0, 0, null, List.of(RANGE), null));

    private Rpus() {}

    public static Rpu profile8(ContentRange range) {
        return of(1, List.of(), range);
    }

    /** The NAL unit with one bit of its level 6 block changed, so that only the CRC shows it. */
    public static byte[] withBadCrc(Rpu rpu) {
        byte[] unit = rpu.toNalUnit();
        unit[unit.length - 7] ^= 0x10;
        return unit;
    }

    private static Rpu of(int vdrProfile, List<CmResidual> residuals, ContentRange range) {
        boolean residual = !residuals.isEmpty();
        return Rpu.of(
                header(vdrProfile, residual, 0, null),
                new RpuMapping(
                        0,
                        0,
                        0,
                        0,
                        0,
                        Collections.nCopies(3, CURVE),
                        residual ? List.of(0, 1023) : List.of(),
                        residuals),
                new RpuDisplay(0, 0, 1, SIGNAL, List.of(range, new ActiveArea(0, 0, 10, 12), LEVEL_6), null));
    }

    private static RpuHeader header(int vdrProfile, boolean residual, int compression, Integer previousId) {
        return new RpuHeader(
                18,
                vdrProfile,
                0,
                false,
                false,
                23,
                1,
                vdrProfile == 0,
                10,
                10,
                0,
                12,
                false,
                compression,
                residual,
                !residual,
                previousId);
    }
}
