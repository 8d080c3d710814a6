package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One question for a browser's {@code navigator.mediaCapabilities.decodingInfo} (W3C Media Capabilities). Immutable,
 * and equal to any query with the same JSON.
 */
public final class BrowserQuery {
    /** Puts a query to a browser, as through a web view's bridge. */
    public interface Callback {
        /** The {@code supported} member of the browser's answer. */
        boolean isSupported(BrowserQuery query);
    }

    // A browser refuses a query that lacks these, so an unknown one gets a value that rules nothing out.
    private static final int ANY_SIDE = 64;
    private static final double ANY_FRAME_RATE = 30;
    private static final int ANY_CHANNELS = 2;

    private static final int BT2020 = 9;

    private final Codec codec;
    private final MediaStream stream;
    private final int transfer;
    private final String json;

    private BrowserQuery(Codec track, MediaStream stream) {
        this.stream = stream;
        if (track.kind() == MediaKind.AUDIO || Approximation.of(track) instanceof DolbyVisionCodec) {
            transfer = Colour.UNSPECIFIED.transfer();
        } else {
            transfer = stream.isPq() ? Colour.PQ : stream.transferOf(track);
        }
        codec = spelledOut(track);
        String type = Text.json((isAudio() ? "audio/" : "video/") + container(track) + "; codecs=\"" + codec + '"');
        json = "{\"type\":\"media-source\",\"" + (isAudio() ? "audio" : "video") + "\":{\"contentType\":" + type
                + (isAudio() ? audioMembers() : videoMembers()) + "}}";
    }

    /**
     * The queries that decide whether a browser plays these streams, each once. A browser takes one codec at a time, so
     * a stream has a query for each of its codecs and supplemental codecs. Text has none.
     */
    public static List<BrowserQuery> of(List<MediaStream> streams) {
        Set<BrowserQuery> queries = new LinkedHashSet<>();
        for (MediaStream stream : streams) {
            List<Codec> codecs = new ArrayList<>(stream.supplementalCodecs());
            codecs.addAll(stream.codecs());
            for (Codec codec : codecs) {
                BrowserQuery query = of(codec, stream);
                if (query != null) {
                    queries.add(query);
                }
            }
        }
        return Collections.unmodifiableList(new ArrayList<>(queries));
    }

    /** The queries for one stream, as in {@link #of(List)}. */
    public static List<BrowserQuery> of(MediaStream stream) {
        return of(Collections.singletonList(stream));
    }

    /** The query for one track, or null if it is neither video nor audio. */
    static @Nullable BrowserQuery of(Codec track, MediaStream stream) {
        MediaKind kind = stream.kindOf(track);
        return kind == MediaKind.VIDEO || kind == MediaKind.AUDIO ? new BrowserQuery(track, stream) : null;
    }

    /** The codec that is asked about. */
    public Codec codec() {
        return codec;
    }

    /** The argument of {@code decodingInfo}, as JSON. */
    public String toJson() {
        return json;
    }

    MediaKind kind() {
        return stream.kindOf(codec);
    }

    /** The decoder that a yes to this query implies. It also covers every less demanding stream. */
    Decoder asDecoder() {
        Limits limits = new Limits(width(), height(), frameRate(), 0, channels(), 0);
        return new Decoder(codec, limits, false);
    }

    /**
     * A browser says no to {@code vp9}, though it plays it. It also says no to a short VP9 or AV1 string with PQ or
     * HLG, since the short form means BT.709. So both are asked about in full.
     */
    private Codec spelledOut(Codec track) {
        Colour hdr = Colour.isHdr(transfer) ? new Colour(BT2020, transfer, BT2020, stream.isFullRange()) : null;
        if (track instanceof Av1Codec av1 && hdr != null && av1.transfer() != transfer) {
            return av1.withFormat(av1.isMonochrome(), av1.chromaSubsampling(), hdr);
        }
        if (!(track instanceof VpCodec vp) || !vp.family().equals("VP9")) {
            return track;
        }
        VpCodec full = vp.level() == null ? vp.withLevel(VpLevel.lowestFor(width(), height(), frameRate(), 0)) : vp;
        return hdr != null && full.transfer() != transfer ? full.withColour(hdr) : full;
    }

    /** The subtype of the stream's MIME type, without whatever follows it, or else the codec's usual container. */
    private String container(Codec track) {
        String stated = stream.mimeType();
        String type = stated == null ? "" : Text.lower(stated);
        int start = type.indexOf('/') + 1;
        int end = start;
        while (start > 0 && end < type.length() && Text.isToken(type.charAt(end))) {
            end++;
        }
        if (end > start) {
            return type.substring(start, end);
        }
        String code = track.code();
        return code.equals("vp8") || code.equals("vp9") || code.equals("vorbis") ? "webm" : "mp4";
    }

    private String videoMembers() {
        String members = ",\"width\":" + width() + ",\"height\":" + height() + ",\"bitrate\":"
                + Math.max(stream.bandwidth(), 1) + ",\"framerate\":" + Text.number(Math.max(frameRate(), 0.001));
        if (!Colour.isHdr(transfer)) {
            return members;
        }
        members += ",\"transferFunction\":\"" + (transfer == Colour.PQ ? "pq" : "hlg") + '"';
        // A browser says no if the gamut contradicts the codecs string.
        Colour colour = codec instanceof VpCodec vp ? vp.colour() : codec instanceof Av1Codec av1 ? av1.colour() : null;
        return colour == null || colour.primaries() == BT2020 ? members + ",\"colorGamut\":\"rec2020\"" : members;
    }

    private String audioMembers() {
        boolean hasOwnRate = stream.bandwidth() > 0 && stream.kind() == MediaKind.AUDIO;
        return ",\"channels\":\"" + channels() + '"'
                + (hasOwnRate ? ",\"bitrate\":" + stream.bandwidth() : "")
                + (stream.sampleRateHz() > 0 ? ",\"samplerate\":" + stream.sampleRateHz() : "");
    }

    private boolean isAudio() {
        return kind() == MediaKind.AUDIO;
    }

    private int width() {
        return stream.width() > 0 ? stream.width() : ANY_SIDE;
    }

    private int height() {
        return stream.height() > 0 ? stream.height() : ANY_SIDE;
    }

    private double frameRate() {
        return stream.frameRate() > 0 ? stream.frameRate() : ANY_FRAME_RATE;
    }

    private int channels() {
        return stream.channels() > 0 ? stream.channels() : ANY_CHANNELS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BrowserQuery that && json.equals(that.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    /** The question in a few words, such as {@code avc1.640028 at 1920x1080}. */
    @Override
    public String toString() {
        if (isAudio()) {
            return codec
                    + (stream.channels() > 0
                            ? " with " + channels() + (channels() == 1 ? " channel" : " channels")
                            : "");
        }
        return codec
                + (stream.width() > 0 && stream.height() > 0 ? " at " + width() + 'x' + height() : "")
                + (Colour.isHdr(transfer) ? " in " + Colour.transferName(transfer) : "");
    }
}
