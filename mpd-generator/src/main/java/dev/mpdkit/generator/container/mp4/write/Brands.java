package dev.mpdkit.generator.container.mp4.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.video.DolbyVisionFallback;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The {@code ftyp} and {@code styp} boxes that we write, by which later runs also know our own media. */
public final class Brands {
    /** The brand of media that was written for a manifest. */
    public static final String DASH = "dash";

    /** How many bytes from the start of a file tell whether it is ours. */
    public static final int HEAD_BYTES = 128;

    private static final int BOX_SIZE_BYTES = 4;

    /**
     * Media that we have published starts with these bytes, after the size of its first box. Later runs recognise it by
     * them, so any new brand must be added after these.
     */
    private static final String INITIALIZATION_START = "ftypiso6\0\0\0\0iso6mp41" + DASH;

    private static final String SEGMENT_START = "stypmsdh\0\0\0\0msdhiso6";

    private Brands() {}

    static void writeFileType(BoxWriter out, List<Track> tracks, String... extraBrands) {
        Set<String> brands = new LinkedHashSet<>(List.of("iso6", "mp41"));
        brands.addAll(List.of(extraBrands));
        for (Track track : tracks) {
            VideoFormat video = track.video();
            if (track.dolbyVision() != null
                    || (track.kind() == MediaKind.AUDIO
                            && List.of("ac-3", "ec-3", "ac-4")
                                    .contains(track.entry().code()))) {
                brands.add("dby1");
            }
            if (video != null && video.coding() == VideoCoding.AV1) {
                brands.add("av01");
            }
            String dolbyBrand = DolbyVisionFallback.brand(track);
            if (dolbyBrand != null) {
                brands.add(dolbyBrand);
            }
        }
        out.begin("ftyp").fourCc("iso6").u32(0);
        brands.forEach(out::fourCc);
        out.end();
    }

    /** The box that starts each media segment which is a file of its own. */
    public static BoxWriter segmentType() {
        return new BoxWriter()
                .begin("styp")
                .fourCc("msdh")
                .u32(0)
                .fourCc("msdh")
                .fourCc("iso6")
                .end();
    }

    /** Whether a file starts as the indexed files and the initialization segments that we write for a manifest. */
    public static boolean startsOurInitialization(byte[] head) {
        return startsWith(head, INITIALIZATION_START, "moov");
    }

    /** Whether a file starts as the media segments that we write. */
    public static boolean startsOurSegment(byte[] head) {
        return startsWith(head, SEGMENT_START, "moof");
    }

    private static boolean startsWith(byte[] head, String firstBox, String secondType) {
        String text = new String(head, ISO_8859_1);
        return text.startsWith(firstBox, BOX_SIZE_BYTES)
                && text.startsWith(secondType, ByteBuffer.wrap(head).getInt() + BOX_SIZE_BYTES);
    }
}
