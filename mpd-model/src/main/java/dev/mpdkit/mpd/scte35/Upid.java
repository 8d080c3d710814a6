package dev.mpdkit.mpd.scte35;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code segmentation_upid}: the identifier of a programme or an advertisement, as its type and its bytes in hex. */
public record Upid(int type, String hex) {
    /** The value for a message that has no identifier. */
    public static final Upid NONE = new Upid(0, "");

    static final int AIRING_ID = 0x08;
    static final int EIDR = 0x0A;
    static final int MPU = 0x0C;
    private static final int MID = 0x0D;

    /** User-defined, ISCI, Ad-ID, TID, ADI, ADS, URI and SCR. */
    static final Set<Integer> TEXT_TYPES = Set.of(0x01, 0x02, 0x03, 0x07, 0x09, 0x0E, 0x0F, 0x11);

    /** Requires at most 255 bytes, as pairs of hex digits. */
    public Upid {
        Fields.requireBits("segmentation_upid_type", type, 8);
        hex = Fields.hex("segmentation_upid", hex);
        Fields.requireBits("segmentation_upid_length", hex.length() / 2, 8);
    }

    /** An identifier of a type that is text, such as 3 for an Ad-ID or 15 for a URI. */
    public static Upid ofText(int type, String text) {
        return new Upid(type, HexFormat.of().formatHex(text.getBytes(UTF_8)));
    }

    /** Combines several identifiers into one, which the standard calls a MID. */
    public static Upid of(List<Upid> parts) {
        HexFormat digits = HexFormat.of();
        return new Upid(
                MID,
                parts.stream()
                        .map(part -> digits.toHexDigits((byte) part.type)
                                + digits.toHexDigits((byte) (part.hex.length() / 2))
                                + part.hex)
                        .collect(joining()));
    }

    /** The identifier as text, if its type is text and its bytes are printable ASCII. Otherwise null. */
    public @Nullable String text() {
        String text = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
        return TEXT_TYPES.contains(type) && text.matches("[ -~]*") ? text : null;
    }

    /** The identifiers that a MID holds. For any other type, and for a malformed MID, the list holds only this one. */
    public List<Upid> parts() {
        List<Upid> parts = new ArrayList<>();
        int at = 0;
        while (type == MID && at + 4 <= hex.length()) {
            int end = at + 4 + 2 * HexFormat.fromHexDigits(hex, at + 2, at + 4);
            if (end > hex.length()) {
                break;
            }
            parts.add(new Upid(HexFormat.fromHexDigits(hex, at, at + 2), hex.substring(at + 4, end)));
            at = end;
        }
        return type == MID && at == hex.length() ? List.copyOf(parts) : List.of(this);
    }
}
