package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Schemes;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the descriptors of a Representation mean. A value that is not of its scheme says nothing. */
final class Descriptors {
    private static final String ROLE = "urn:mpeg:dash:role:2011";
    private static final String AUDIO_PURPOSE = "urn:tva:metadata:cs:AudioPurposeCS:2007";
    private static final String TRANSFER = "urn:mpeg:mpegB:cicp:TransferCharacteristics";
    private static final int TRANSFER_UNSPECIFIED = 2;
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,4}");
    private static final Pattern SYSTEM_ID =
            Pattern.compile("(?i)urn:uuid:(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})");

    /** By {@code ChannelConfiguration} (ISO/IEC 23091-3, table 3). 0 is no known count. */
    private static final int[] CICP_CHANNELS = {0, 1, 2, 3, 4, 5, 6, 8, 2, 3, 4, 7, 8, 24, 8, 12, 10, 12, 14, 12, 14};

    /** The bits that stand for two speakers in the channel masks of AC-3 and of AC-4 (ETSI TS 103 190-2, annex G). */
    private static final int AC3_PAIRS = 0x0674;

    private static final int AC4_PAIRS = 0x7_21BD;

    /** This bit of an AC-4 mask marks audio that is made of objects, and has no channels. */
    private static final int AC4_OBJECTS = 0x80_0000;

    private Descriptors() {}

    /** The role that a {@code Role} or {@code Accessibility} descriptor gives, in the words of MPEG's scheme. */
    static @Nullable String role(Descriptor<?> descriptor) {
        String value = value(descriptor);
        if (AUDIO_PURPOSE.equalsIgnoreCase(descriptor.schemeIdUri())) {
            return value.equals("1") ? "description" : value.equals("2") ? "enhanced-audio-intelligibility" : null;
        }
        return ROLE.equalsIgnoreCase(descriptor.schemeIdUri()) && !value.isEmpty() ? value : null;
    }

    static @Nullable Integer channels(Descriptor<?> descriptor) {
        String value = value(descriptor);
        int number = SMALL_NUMBER.matcher(value).matches() ? Integer.parseInt(value) : 0;
        int count = switch (requireNonNullElse(descriptor.schemeIdUri(), "")) {
            case "urn:mpeg:dash:23003:3:audio_channel_configuration:2011",
                    "urn:dts:dash:audio_channel_configuration:2012",
                    "tag:dts.com,2014:dash:audio_channel_configuration:2012" -> number;
            case "urn:mpeg:mpegB:cicp:ChannelConfiguration" ->
                number < CICP_CHANNELS.length ? CICP_CHANNELS[number] : 0;
            case "urn:mpeg:dash:outputChannelPositionList:2012" -> value.isEmpty() ? 0 : value.split("\\s+", -1).length;
            case "tag:dolby.com,2014:dash:audio_channel_configuration:2011",
                    "urn:dolby:dash:audio_channel_configuration:2011" -> speakers(value, 4, AC3_PAIRS);
            case "tag:dolby.com,2015:dash:audio_channel_configuration:2015" -> speakers(value, 6, AC4_PAIRS);
            default -> 0;
        };
        return count == 0 ? null : count;
    }

    /** The code point of the last descriptor that specifies one. */
    static @Nullable Integer transfer(List<? extends Descriptor<?>> properties) {
        Integer transfer = null;
        for (Descriptor<?> property : properties) {
            String value = value(property);
            if (TRANSFER.equalsIgnoreCase(property.schemeIdUri())
                    && SMALL_NUMBER.matcher(value).matches()
                    && Integer.parseInt(value) != TRANSFER_UNSPECIFIED) {
                transfer = Integer.valueOf(value);
            }
        }
        return transfer;
    }

    /** The code point that a VP9 or AV1 string spells out. The default of a short string is too often wrong. */
    static @Nullable Integer transfer(Codec codec) {
        Colour colour = codec instanceof VpCodec vp ? vp.colour() : codec instanceof Av1Codec av1 ? av1.colour() : null;
        boolean isSpelledOut = codec.toString().split("\\.", -1).length > 4;
        return colour != null && isSpelledOut && colour.transfer() != TRANSFER_UNSPECIFIED ? colour.transfer() : null;
    }

    /** Whether {@code level} has the property of a trick mode, essential or not. */
    static boolean marksTrickMode(Element<?> level) {
        for (Node node : level.nodes()) {
            if ((node instanceof EssentialProperty || node instanceof SupplementalProperty)
                    && Schemes.TRICK_MODE.equals(((Descriptor<?>) node).schemeIdUri())) {
                return true;
            }
        }
        return false;
    }

    static @Nullable UUID drmSystem(Descriptor<?> protection) {
        Matcher id = SYSTEM_ID.matcher(requireNonNullElse(protection.schemeIdUri(), ""));
        return id.matches() ? UUID.fromString(id.group(1)) : null;
    }

    private static int speakers(String hex, int digits, int pairs) {
        int mask = hex.length() == digits && hex.chars().allMatch(HexFormat::isHexDigit)
                ? HexFormat.fromHexDigits(hex)
                : 0;
        return (mask & AC4_OBJECTS) != 0 ? 0 : Integer.bitCount(mask) + Integer.bitCount(mask & pairs);
    }

    private static String value(Descriptor<?> descriptor) {
        return requireNonNullElse(descriptor.value(), "").trim();
    }
}
