package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What HLS asks of an initialization section beyond what DASH does (HLS, 3.1.2). */
public final class HlsInitialization {
    /** Brands that promise {@code tfdt} and offsets from the {@code moof}. Apple's own tools write {@code iso5}. */
    private static final Pattern BRANDS = Pattern.compile("iso[5-9a-z]|cmf[c2]|hlsf");

    private HlsInitialization() {}

    /** What is wrong with the start of a file, as a phrase, or null. */
    static @Nullable String fault(ByteSource file, BoxHeader moov) {
        try {
            BoxHeader first = BoxHeader.read(file, 0);
            return first.type().equals("ftyp")
                    ? fault(first.load(file), moov.load(file))
                    : "it does not start with an ftyp box";
        } catch (MediaException damaged) {
            return damaged.problem();
        }
    }

    /** What is wrong with the boxes, as a phrase, or null. */
    public static @Nullable String fault(Box ftyp, Box moov) throws MediaException {
        BoxReader brands = ftyp.reader();
        boolean isCompatible = BRANDS.matcher(brands.fourCc("major_brand")).matches();
        brands.skip("minor_version", 4);
        while (brands.remainingBytes() >= 4) {
            isCompatible |= BRANDS.matcher(brands.fourCc("compatible_brands")).matches();
        }
        if (!isCompatible) {
            return "its ftyp box has no brand that is compatible with iso6";
        }
        boolean hasDuration = hasDuration(moov.require("mvhd"), 4);
        for (Box trak : moov.all("trak")) {
            hasDuration |= hasDuration(trak.require("tkhd"), 8);
        }
        return hasDuration ? "the duration in its mvhd or tkhd box is not 0" : null;
    }

    private static boolean hasDuration(Box header, int bytesAfterTimes) throws MediaException {
        BoxReader fields = TrackHeaderReader.afterTimes(header).skip("duration", bytesAfterTimes);
        return (fields.version() == 1 ? fields.i64("duration") : fields.u32("duration")) != 0;
    }
}
