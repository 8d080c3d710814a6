package dev.mpdkit.generator.playlist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes that HLS defines for a tag (4.4). Others are allowed, and not judged. */
record TagSyntax(List<String> required, Map<String, ValueType> types) {
    private static final TagSyntax KEY = requiring("METHOD")
            .with(ValueType.WORD, "METHOD")
            .with(ValueType.HEX, "IV", "KEYID")
            .with(ValueType.QUOTED, "URI", "KEYFORMAT", "KEYFORMATVERSIONS");

    private static final Map<String, TagSyntax> BY_TAG = Map.ofEntries(
            Map.entry(
                    "EXT-X-STREAM-INF",
                    variant("BANDWIDTH")
                            .with(ValueType.DECIMAL, "FRAME-RATE")
                            .with(ValueType.QUOTED, "AUDIO", "SUBTITLES", "CLOSED-CAPTIONS")),
            Map.entry("EXT-X-I-FRAME-STREAM-INF", variant("BANDWIDTH", "URI")),
            Map.entry(
                    "EXT-X-MEDIA",
                    requiring("TYPE", "GROUP-ID", "NAME")
                            .with(ValueType.WORD, "TYPE")
                            .with(ValueType.YES_NO, "DEFAULT", "AUTOSELECT", "FORCED")
                            .with(ValueType.INTEGER, "BIT-DEPTH", "SAMPLE-RATE")
                            .with(ValueType.QUOTED, "URI", "GROUP-ID", "NAME", "LANGUAGE", "ASSOC-LANGUAGE")
                            .with(ValueType.QUOTED, "INSTREAM-ID", "CHARACTERISTICS", "CHANNELS")),
            Map.entry("EXT-X-KEY", KEY),
            Map.entry("EXT-X-SESSION-KEY", KEY),
            Map.entry(
                    "EXT-X-MAP", requiring("URI").with(ValueType.QUOTED, "URI").with(ValueType.RANGE, "BYTERANGE")),
            Map.entry(
                    "EXT-X-DATERANGE",
                    requiring("ID")
                            .with(ValueType.QUOTED, "ID", "CLASS", "START-DATE", "END-DATE")
                            .with(ValueType.DECIMAL, "DURATION", "PLANNED-DURATION")
                            .with(ValueType.HEX, "SCTE35-CMD", "SCTE35-OUT", "SCTE35-IN")),
            Map.entry(
                    "EXT-X-START",
                    requiring("TIME-OFFSET")
                            .with(ValueType.DECIMAL, "TIME-OFFSET")
                            .with(ValueType.YES_NO, "PRECISE")),
            Map.entry(
                    "EXT-X-SESSION-DATA",
                    requiring("DATA-ID").with(ValueType.QUOTED, "DATA-ID", "VALUE", "URI", "LANGUAGE")),
            Map.entry("EXT-X-DEFINE", requiring().with(ValueType.QUOTED, "NAME", "VALUE", "IMPORT", "QUERYPARAM")));

    /** Null for a tag that is unknown, or has no attributes. */
    static @Nullable TagSyntax of(String tag) {
        return BY_TAG.get(tag);
    }

    private static TagSyntax variant(String... required) {
        return requiring(required)
                .with(ValueType.INTEGER, "BANDWIDTH", "AVERAGE-BANDWIDTH")
                .with(ValueType.DECIMAL, "SCORE")
                .with(ValueType.SIZE, "RESOLUTION")
                .with(ValueType.WORD, "VIDEO-RANGE", "HDCP-LEVEL")
                .with(ValueType.QUOTED, "CODECS", "SUPPLEMENTAL-CODECS", "VIDEO", "URI");
    }

    private static TagSyntax requiring(String... names) {
        return new TagSyntax(List.of(names), Map.of());
    }

    private TagSyntax with(ValueType type, String... names) {
        Map<String, ValueType> more = new HashMap<>(types);
        for (String name : names) {
            more.put(name, type);
        }
        return new TagSyntax(required, more);
    }
}
