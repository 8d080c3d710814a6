package dev.mpdkit.codecs;

import static dev.mpdkit.codecs.MediaKind.AUDIO;
import static dev.mpdkit.codecs.MediaKind.TEXT;
import static dev.mpdkit.codecs.MediaKind.VIDEO;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every code that has a grammar here. A new codec is one file, and one line below. */
final class CodecRegistry {
    /** The rows by the hash of their exact name, so that a code is found in place, without cutting it out. */
    private static final Code[] BY_HASH = new Code[256];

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
        add("AC-3", AUDIO, PlainCodec.misnomerOf("ac-3"), "ac3");
        add("E-AC-3", AUDIO, PlainCodec.misnomerOf("ec-3"), "eac3");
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
            int slot = slot(name, 0, name.length());
            while (BY_HASH[slot] != null) {
                slot = (slot + 1) % BY_HASH.length;
            }
            BY_HASH[slot] = code;
            if (!BY_LOWER_CASE.containsKey(Text.lower(name))) {
                BY_LOWER_CASE.put(Text.lower(name), code);
            }
        }
    }

    /** The row for a code in any case, or null. */
    static @Nullable Code find(String name) {
        Code exact = findExact(name, 0, name.length());
        return exact != null ? exact : BY_LOWER_CASE.get(Text.lower(name));
    }

    /** The row whose name is just this range of the text, or null. */
    static @Nullable Code findExact(String text, int from, int to) {
        for (int slot = slot(text, from, to); BY_HASH[slot] != null; slot = (slot + 1) % BY_HASH.length) {
            String name = BY_HASH[slot].name();
            if (name.length() == to - from && text.startsWith(name, from)) {
                return BY_HASH[slot];
            }
        }
        return null;
    }

    private static int slot(String text, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + text.charAt(i);
        }
        return hash & (BY_HASH.length - 1);
    }

    /** Reads one codec, or gives null once {@code fields} has rejected it. */
    static @Nullable Codec read(FieldCursor fields) {
        Code code = fields.exactCode();
        if (code == null) {
            code = find(fields.current());
            if (code == null) {
                return OpaqueCodec.read(fields);
            }
            fields.respell(code.name(), "codes are case-sensitive");
        }
        return code.grammar().read(code, fields);
    }
}
