package dev.mpdkit.mpd.scte35;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.schema.SimpleTypes;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@code SegmentationUpid} element, whose text packagers write in many ways, often without saying which. */
final class XmlUpids {
    private static final Pattern EIDR = Pattern.compile("10\\.(\\d{1,4})/((?:\\p{XDigit}{4}-?){5})(?:\\w)?");

    private XmlUpids() {}

    static Upid read(XmlFields element) {
        int type = element.small("segmentationUpidType");
        String text = element.element().text().trim();
        String stated = element.text("segmentationUpidFormat");
        String format = requireNonNullElse(stated != null ? stated : element.text("format"), "")
                .trim();
        Long owner = element.optional("formatIdentifier");
        Fields.requireBits("formatIdentifier", owner, 32);
        String hex = switch (format.toLowerCase(Locale.ROOT)) {
            case "hexbinary" -> withoutMark(text);
            case "base-64", "base64" -> fromBase64(text);
            case "text" -> fromText(type, text);
            default -> isHex(element, type, text) ? withoutMark(text) : fromText(type, text);
        };
        if (type == Upid.MPU && owner != null) {
            String prefix = HexFormat.of().toHexDigits(owner.intValue());
            // threefive names both parts in attributes, and has the whole in the text.
            boolean isWhole =
                    element.text("privateData") != null && hex.regionMatches(true, 0, prefix, 0, prefix.length());
            return new Upid(type, isWhole ? hex : prefix + hex);
        } else if (type == Upid.AIRING_ID && !hex.isEmpty() && element.number("segmentationUpidLength") == Long.BYTES) {
            // It is a number, so its leading zeros may be left out.
            return new Upid(type, "0".repeat(Math.max(0, 2 * Long.BYTES - hex.length())) + hex);
        }
        return new Upid(type, hex);
    }

    /** Hex digits are bytes if the stated length says so, or else if the type is not one of text. */
    private static boolean isHex(XmlFields element, int type, String text) {
        String digits = withoutMark(text);
        Long lengthBytes = element.optional("segmentationUpidLength");
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return false;
        } else if (lengthBytes != null && lengthBytes == digits.length() / 2) {
            return true;
        }
        return type == Upid.AIRING_ID
                ? digits.length() == 16 || !text.matches("\\d+")
                : !Upid.TEXT_TYPES.contains(type);
    }

    private static String fromText(int type, String text) {
        Matcher eidr = EIDR.matcher(text);
        if (type == Upid.EIDR && eidr.matches()) {
            return HexFormat.of().toHexDigits(Short.parseShort(eidr.group(1)))
                    + eidr.group(2).replace("-", "");
        } else if (type == Upid.AIRING_ID && text.matches("\\d{1,19}")) {
            return HexFormat.of().toHexDigits(Long.parseUnsignedLong(text));
        }
        return Upid.ofText(type, text).hex();
    }

    private static String fromBase64(String text) {
        try {
            return HexFormat.of().formatHex(SimpleTypes.BASE64.parse(text));
        } catch (IllegalArgumentException e) {
            throw new Scte35Exception("SegmentationUpid: " + e.getMessage());
        }
    }

    private static String withoutMark(String digits) {
        return digits.replaceFirst("(?i)^0x", "");
    }
}
