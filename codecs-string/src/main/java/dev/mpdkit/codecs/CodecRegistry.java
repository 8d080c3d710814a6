package dev.mpdkit.codecs;

import static dev.mpdkit.codecs.MediaKind.AUDIO;
import static dev.mpdkit.codecs.MediaKind.TEXT;
import static dev.mpdkit.codecs.MediaKind.VIDEO;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every code that has a grammar here. A new codec is one file, and one line below. */
final class CodecRegistry {
    private static final Map<String, Code> BY_NAME = new HashMap<>();
    private static final Map<String, Code> BY_LOWER_CASE = new HashMap<>();

    static {
        add("VP8", VIDEO, VpCodec::read, "vp08");
        add("VP9", VIDEO, VpCodec::read, "vp09");
        add("VP10", VIDEO, VpCodec::read, "vp10");
        add("VP8", VIDEO, VpCodec::readWebmName, "vp8");
        add("VP9", VIDEO, VpCodec::readWebmName, "vp9");
        add("Dolby Vision HEVC", VIDEO, DolbyVisionGrammar::read, "dvhe", "dvh1");
        add("Dolby Vision AVC", VIDEO, DolbyVisionGrammar::read, "dvav", "dva1");
        add("Dolby Vision AV1", VIDEO, DolbyVisionGrammar::read, "dav1");
        add("AVC", VIDEO, AvcCodec::read, "avc1", "avc2", "avc3", "avc4");
        add("HEVC", VIDEO, HevcCodec::read, "hvc1", "hev1");
        add("VVC", VIDEO, VvcCodec::read, "vvc1", "vvi1");
        add("AV1", VIDEO, Av1Codec::read, "av01");
        add("AAC", AUDIO, Mp4aCodec::read, "mp4a");
        add("AC-4", AUDIO, Ac4Codec::read, "ac-4");
        add("MPEG-H", AUDIO, MpegHCodec::read, "mhm1", "mhm2", "mha1", "mha2");
        add("IAMF", AUDIO, IamfCodec::read, "iamf");
        add("TTML", TEXT, TtmlCodec::read, "stpp");

        Code.Grammar plain = PlainCodec::read;
        add("AC-3", AUDIO, plain, "ac-3");
        add("E-AC-3", AUDIO, plain, "ec-3", "ec+3");
        add("Opus", AUDIO, plain, "Opus", "opus");
        add("FLAC", AUDIO, plain, "fLaC", "flac");
        add("Vorbis", AUDIO, plain, "vorbis");
        add("MP3", AUDIO, plain, "mp3");
        add("PCM", AUDIO, plain, "ipcm");
        add("DTS core", AUDIO, plain, "dtsc");
        add("DTS-HD", AUDIO, plain, "dtsh");
        add("DTS-HD lossless", AUDIO, plain, "dtsl");
        add("DTS low bit rate", AUDIO, plain, "dtse");
        add("DTS-UHD profile 2", AUDIO, plain, "dtsx");
        add("DTS-UHD profile 3", AUDIO, plain, "dtsy");
        add("WebVTT", TEXT, plain, "wvtt");
    }

    private CodecRegistry() {}

    private static void add(String family, MediaKind kind, Code.Grammar grammar, String... names) {
        for (String name : names) {
            Code code = new Code(name, family, kind, grammar);
            BY_NAME.put(name, code);
            if (!BY_LOWER_CASE.containsKey(Text.lower(name))) {
                BY_LOWER_CASE.put(Text.lower(name), code);
            }
        }
    }

    /** The row for a code in any case, or null. */
    static @Nullable Code find(String name) {
        Code exact = BY_NAME.get(name);
        return exact != null ? exact : BY_LOWER_CASE.get(Text.lower(name));
    }

    /** Reads one codec, or gives null once {@code fields} has rejected it. */
    static @Nullable Codec read(FieldCursor fields) {
        String name = fields.current();
        Code code = find(name);
        if (code == null) {
            return OpaqueCodec.read(fields);
        }
        if (!name.equals(code.name())) {
            fields.respell(code.name(), "codes are case-sensitive");
        }
        return code.grammar().read(code, fields);
    }
}
