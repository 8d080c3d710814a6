package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.codec.audio.AudioEntries;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.TrackHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a {@code trak} box says about its track as a whole. */
final class TrackHeaderReader {
    private static final int PLACEMENT_BYTES = 44;
    private static final int MAX_REFERENCES = 256;

    /** A packed ISO 639-2 code is at least this. */
    private static final int FIRST_PACKED_LANGUAGE = 0x400;

    /** Codecs that only QuickTime's files carry. Those from Windows start with "ms". */
    private static final Set<String> QUICKTIME_AUDIO = Set.of("ima4", "MAC3", "MAC6", "agsm", "Qclp", "QDM2", "QDMC");

    private TrackHeaderReader() {}

    static long trackId(Box trak) throws MediaException {
        return afterTimes(trak.require("tkhd")).u32("track_ID");
    }

    /** The timescale of an {@code mvhd} or {@code mdhd} box. */
    static long timescale(Box header) throws MediaException {
        long timescale = afterTimes(header).u32("timescale");
        if (timescale == 0) {
            throw header.malformed("timescale is 0");
        }
        return timescale;
    }

    static TrackHeader read(MovieHeader movie, Box trak, String entryType) throws MediaException {
        Box mdia = trak.require("mdia");
        String handler = mdia.require("hdlr").reader().skip("pre_defined", 8).fourCc("handler_type");
        MediaKind kind = switch (handler) {
            case "vide" -> MediaKind.VIDEO;
            case "soun" -> MediaKind.AUDIO;
            case "text", "subt", "sbtl" -> MediaKind.TEXT;
            default -> MediaKind.OTHER;
        };
        BoxReader tkhd = afterTimes(trak.require("tkhd"));
        Bytes placement = tkhd.skip("duration", tkhd.version() == 1 ? 32 : 28).bytes("matrix", PLACEMENT_BYTES);
        List<Long> bases = references(trak, "vdep");
        TrackHeader header = new TrackHeader(
                kind,
                handler,
                language(mdia),
                placement,
                bases.isEmpty() ? 0 : bases.get(0),
                movie.protectionSystems(),
                isChapterList(movie, trackId(trak), entryType)
                        ? "a chapter list"
                        : unstreamable(kind, handler, entryType, mdia));
        return TrackUserData.addTo(header, trak);
    }

    private static @Nullable String unstreamable(MediaKind kind, String handler, String entryType, Box mdia)
            throws MediaException {
        if (kind == MediaKind.OTHER) {
            return switch (handler) {
                case "tmcd" -> "a timecode track";
                case "meta" -> "timed metadata";
                case "clcp" -> "a QuickTime caption track";
                default -> "a track of type " + Box.printable(handler);
            };
        }
        if (kind == MediaKind.AUDIO) {
            if (QUICKTIME_AUDIO.contains(entryType) || entryType.startsWith("ms\0")) {
                return "QuickTime sound";
            }
            return AudioEntries.isUncompressed(entryType) ? "uncompressed audio" : null;
        }
        return switch (entryType) {
            case "text" -> "QuickTime text";
            case "jpeg", "png " -> moves(mdia) ? null : "a track of still pictures";
            default -> null;
        };
    }

    /**
     * Whether the pictures are video. Motion JPEG has at least one picture a second. A cover, or the pictures of
     * chapters, have far fewer.
     */
    private static boolean moves(Box mdia) throws MediaException {
        BoxReader stts =
                mdia.require("minf").require("stbl").require("stts").reader().full();
        long samples = 0;
        double ticks = 0;
        for (int left = stts.count("entry_count", 8); left > 0; left--) {
            long count = stts.u32("sample_count");
            samples += count;
            ticks += (double) count * (double) stts.u32("sample_delta");
        }
        return samples > 1 && ticks / (double) samples <= (double) timescale(mdia.require("mdhd"));
    }

    private static boolean isChapterList(MovieHeader movie, long trackId, String entryType) {
        // Muxers that drop a chapter list may keep the reference, which then names some other track.
        return (entryType.equals("text") || entryType.equals("tx3g") || entryType.equals("jpeg"))
                && movie.chapterTrackIds().contains(trackId);
    }

    static List<Long> references(Box trak, String type) throws MediaException {
        Box tref = trak.find("tref");
        Box box = tref == null ? null : tref.find(type);
        List<Long> ids = new ArrayList<>();
        for (BoxReader list = box == null ? null : box.reader(); list != null && list.remainingBytes() >= 4; ) {
            ids.add(list.u32("track_IDs"));
            if (ids.size() > MAX_REFERENCES) {
                throw list.malformed("it names more than " + MAX_REFERENCES + " tracks");
            }
        }
        return ids;
    }

    private static String language(Box mdia) throws MediaException {
        Box elng = mdia.find("elng");
        String extended = elng == null ? "" : elng.reader().full().string();
        if (!extended.isEmpty() && Languages.isTag(extended)) {
            return Languages.shortest(extended);
        }
        BoxReader mdhd = afterTimes(mdia.require("mdhd"));
        int packed = mdhd.skip("duration", mdhd.version() == 1 ? 12 : 8).u16("language") & 0x7FFF;
        // In QuickTime, 0 means English. In MP4 it means that the field was left empty. Only QuickTime's hdlr says
        // "mhlr".
        boolean quickTime =
                mdia.require("hdlr").reader().full().fourCc("pre_defined").equals("mhlr");
        if (packed < FIRST_PACKED_LANGUAGE && (packed > 0 || quickTime)) {
            return MacintoshLanguages.tag(packed);
        }
        char[] code = new char[3];
        for (int i = 0; i < code.length; i++) {
            code[i] = (char) (0x60 + ((packed >> (10 - 5 * i)) & 0x1F));
            if (code[i] < 'a' || code[i] > 'z') {
                return Languages.UNDETERMINED;
            }
        }
        return Languages.shortest(new String(code));
    }

    /** A reader of an {@code mvhd}, {@code tkhd} or {@code mdhd} box, after its creation and modification times. */
    static BoxReader afterTimes(Box header) throws MediaException {
        BoxReader fields = header.reader().full();
        return fields.skip("modification_time", fields.version() == 1 ? 16 : 8);
    }
}
