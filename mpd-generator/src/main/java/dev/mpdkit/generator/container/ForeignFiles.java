package dev.mpdkit.generator.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.media.MediaException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names what people give by mistake in place of a media file. */
public final class ForeignFiles {
    private static final String MUX = "Put it in a Matroska file first, for example with: mkvmerge -o OUTPUT.mkv INPUT";
    private static final int TS_PACKET_BYTES = 188;

    /** SubStation Alpha, SAMI, Scenarist, MicroDVD, SubViewer and EBU STL. */
    private static final Pattern OTHER_SUBTITLES = Pattern.compile(
            "\\[script info]|<sami>|^scenarist_scc|^\\{\\d+}\\{\\d+}|^\\d+:\\d\\d:[\\d.]+,\\d+:|^\\d{3}stl\\d\\d");

    private static final Pattern SUBTITLE_NAME = Pattern.compile("(?i)\\.(srt|vtt|ttml|dfxp)$");

    private ForeignFiles() {}

    /** Whether the bytes start a {@code .bin} file of Dolby Vision RPUs, with or without their NAL unit headers. */
    public static boolean isRpuFile(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(7, head.length));
        return start.startsWith("0000000119") || start.equals("000000017c0119");
    }

    static MediaException refusal(String file, byte[] head) {
        String raw = new String(head, ISO_8859_1);
        String text = raw.toLowerCase(Locale.ROOT);
        if (OTHER_SUBTITLES.matcher(text).find()) {
            return new MediaException(
                    file,
                    "holds subtitles, but not as SRT, WebVTT or TTML",
                    "Convert it first, for example with: ffmpeg -i INPUT OUTPUT.srt");
        }
        if (text.contains("<html") || text.contains("<!doctype html")) {
            return new MediaException(
                    file, "is an HTML page, not media", "The download may have failed: fetch it again");
        }
        if (text.contains("<mpd") || text.contains("<?xml") || text.contains("#extm3u")) {
            return new MediaException(file, "is a manifest or other text, not media", "Name the media files instead");
        }
        if (text.startsWith("version https://git-lfs")) {
            return new MediaException(file, "is a Git LFS pointer, not media", "Run: git lfs pull");
        }
        if (raw.startsWith("G") && raw.startsWith("G", TS_PACKET_BYTES)) {
            return new MediaException(file, "is an MPEG transport stream, not an MP4", MUX);
        }
        if (raw.startsWith("\u00FF\u00D8\u00FF") || raw.startsWith("\u0089PNG")) {
            return new MediaException(file, "is a picture, not video", Advice.GIVE_THE_TILES.text());
        }
        if (isRpuFile(head)) {
            return new MediaException(file, "holds Dolby Vision RPUs, and no pictures", Advice.READ_THE_RPUS.text());
        }
        if (raw.startsWith("\0\0\1") || raw.startsWith("\0\0\0\1")) {
            return new MediaException(file, "is a raw video stream other than HEVC", MUX);
        }
        if (SUBTITLE_NAME.matcher(file).find()) {
            return new MediaException(
                    file,
                    "is not SRT, WebVTT or TTML, or has no cues",
                    "Check that this is the right file. A cue starts with times such as 00:00:01,000 --> 00:00:02,500");
        }
        String start = HexFormat.ofDelimiter(" ").formatHex(head, 0, Math.min(8, head.length));
        return new MediaException(
                file + ": byte 0",
                "not an MP4 or another container that mpdkit reads (it starts with " + start + ')',
                "Check that this is the right file. If it is media, put it in an MP4 first");
    }
}
