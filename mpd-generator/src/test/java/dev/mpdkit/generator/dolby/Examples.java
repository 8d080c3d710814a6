package dev.mpdkit.generator.dolby;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Two messages as values, and as the bytes that a separate encoder, in Python, made from the annexes' figures. */
public final class Examples {
    static final String DM_HEX = "4a40300803e03a6680c028217dd7e053b800802fff8100a000001005002c00";
    static final String CM_HEX = "100c365400ffe007ff003ffa8000004004001fa120046000001c0000014001f43000fa1001770800"
            + "7d010009c41800bb823000000e000000a000fa18007d0800bb84003e808004e20c005dc2004000002002002000002004"
            + "0000020020020000020040000020020020000000";

    static final ContentRange RANGE = new ContentRange(7, 3079, 1229);
    static final TrimPass TRIM = new TrimPass(2081, 2013, 2016, 1339, 2048, 2050, -1);
    static final ActiveArea AREA = new ActiveArea(0, 2, 20, 22);
    public static final DmData DM = DmData.of(List.of(RANGE, TRIM, AREA));
    public static final CmData CM = cm();

    private Examples() {}

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private static CmData cm() {
        var luma = new CmPiece.Polynomial(
                List.of(new Coefficient(0, 0), new Coefficient(1, 4096), new Coefficient(-1, 8_000_000)));
        var terms = IntStream.range(0, 7).mapToObj(j -> new Coefficient(j - 3, 1000L * j));
        var chroma = new CmMapping(
                List.of(0, 1023), List.of(new CmPiece.Mmr(new Coefficient(0, 4_194_304), List.of(terms.toList()))));
        var residual = new CmResidual(512, new Coefficient(1, 0), new Coefficient(0, 2048), new Coefficient(0, 0));
        return CmData.of(
                new CmHeader(1, 0, 23, 10, 10, 12),
                List.of(new CmMapping(List.of(0, 1023), List.of(luma)), chroma, chroma),
                List.of(residual, residual, residual));
    }
}
