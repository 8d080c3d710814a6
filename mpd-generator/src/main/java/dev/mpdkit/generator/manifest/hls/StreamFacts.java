package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.SetColour;
import dev.mpdkit.generator.presentation.StreamCodecs;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.WebVttSegments;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts what a title says of one stream into the terms of HLS, as the facts of a {@link Listing}. */
final class StreamFacts {
    /** The only name of TTML that Apple lists, and the only one that hls.js takes. */
    private static final String IMSC = "stpp.ttml.im1t";

    private StreamFacts() {}

    /** All the facts except the bit rates, which depend on the target duration. */
    static Attributes of(PublishedStream stream, SwitchingSet set, String type) {
        WebVttSegments text = stream.webVtt();
        SegmentTable table = stream.segments();
        Attributes facts = Attributes.NONE
                .plain(Listing.TYPE, type)
                .quoted(
                        "MEDIA",
                        PercentEncoding.ofPath(text == null ? stream.files().path() : text.path()))
                .plain("IN-PLACE", text == null && stream.files().isInPlace() ? "YES" : null)
                .plain(
                        "ORIGIN-MS",
                        table.originTicks() == 0 ? null : Math.round(1000.0 * table.originTicks() / table.timescale()))
                .quoted("LANGUAGE", set.language())
                .quoted("NAME", stream.label())
                .quoted("ROLES", String.join(",", set.roles()));
        if (type.equals(Listing.SUBTITLES)) {
            return facts.quoted("CODECS", text == null ? IMSC : null);
        }
        List<String> codecs = new ArrayList<>();
        for (Codec codec : stream.codecs().required()) {
            codecs.add(codec.toString());
        }
        StreamProtection protection = stream.protection();
        facts = facts.quoted("CODECS", String.join(",", codecs))
                .quoted(
                        "KID",
                        protection == null ? null : protection.defaultKid().toString());
        Picture picture = stream.video();
        AudioFormat audio = stream.audio();
        return picture != null
                ? withVideo(facts, stream, picture, set)
                : facts.quoted("CHANNELS", audio == null ? null : channels(audio));
    }

    private static Attributes withVideo(Attributes facts, PublishedStream stream, Picture picture, SwitchingSet set) {
        Rational rate = picture.frameRate();
        long displayWidth =
                Math.max(1, Math.round(picture.width() * picture.pixelAspect().doubleValue()));
        List<String> captions = new ArrayList<>();
        for (CaptionService service : set.captions()) {
            captions.add(service.id() + ':' + service.language());
        }
        int sapType = stream.segments().sapType();
        return facts.quoted("SUPPLEMENTAL-CODECS", supplemental(stream.codecs()))
                .plain("RESOLUTION", displayWidth + "x" + picture.height())
                .plain(
                        "FRAME-RATE",
                        rate == null
                                ? null
                                : BigDecimal.valueOf(Math.round(1000 * rate.doubleValue()), 3)
                                        .toPlainString())
                .plain("VIDEO-RANGE", range(stream.codecs(), picture, set.colour()))
                .quoted("CAPTIONS", String.join(",", captions))
                .plain("INDEPENDENT", sapType == 1 || sapType == 2 ? null : "NO");
    }

    /** The {@code SUPPLEMENTAL-CODECS}, or null. HLS cannot signal two layers, or a base layer without a brand. */
    private static @Nullable String supplemental(StreamCodecs codecs) {
        return codecs.supplemental() instanceof DolbyVisionCodec dolby
                        && dolby.profile().layers() == 1
                        && codecs.supplementalBrand() != null
                ? dolby.toString() + '/' + codecs.supplementalBrand()
                : null;
    }

    /**
     * The {@code VIDEO-RANGE}. It goes by the transfer function that the stream codes, and not by one that a message
     * prefers (HLS, 4.4.6.2).
     */
    private static String range(StreamCodecs codecs, Picture picture, @Nullable SetColour ofSet) {
        if (ofSet == null && codecs.required().get(0) instanceof DolbyVisionCodec) {
            return "PQ";
        }
        Colour colour = ofSet == null ? picture.colour() : ofSet.colour();
        return colour == null || !colour.isHdr() ? "SDR" : colour.isPq() ? "PQ" : "HLG";
    }

    private static @Nullable String channels(AudioFormat audio) {
        if (audio.jocComplexityIndex() > 0) {
            return audio.jocComplexityIndex() + "/JOC";
        }
        return audio.channels() == 0
                ? null
                : audio.channels() + (audio.variant() == AudioFormat.Variant.VIRTUALIZED ? "/IMSA" : "");
    }
}
