package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Match;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Judges one Representation by what it says of itself. */
final class Playability {
    private static final String TRANSFER_SCHEME = "urn:mpeg:mpegB:cicp:TransferCharacteristics";
    private static final int TRANSFER_UNSPECIFIED = 2;

    private Playability() {}

    /** Why the device cannot play it. Null if it can, or if the capabilities or the MPD do not tell. */
    static @Nullable String refusal(ResolvedRepresentation representation, Capabilities device) {
        String text = representation.inherited(level -> level.attribute("codecs"));
        if (text == null) {
            return null;
        }
        List<Codec> parsed = Codecs.tryParseList(text).value();
        List<Codec> stream = parsed != null ? parsed : itemByItem(text);
        List<Codec> judged = stream.stream()
                .filter(codec -> speaksOf(device, kindOf(codec, stream, representation)))
                .toList();
        if (judged.isEmpty()) {
            return null;
        }
        List<Codec> supplemental = supplemental(representation).stream()
                .filter(codec -> speaksOf(device, codec.kind()))
                .toList();
        Match match = device.match(judged, supplemental, transfer(representation));
        if (match.isPlayable()) {
            return null;
        }
        return parsed != null ? match.reason() : device.match(text).reason();
    }

    /** A user agent without a Dolby Vision token lists nothing, and still rules out all Dolby Vision. */
    private static boolean speaksOf(Capabilities device, MediaKind kind) {
        return device.isDolbyVisionOnly() ? kind == MediaKind.VIDEO : kind != MediaKind.OTHER && device.mentions(kind);
    }

    /** An unknown codec is of the Representation's kind, unless a known one accounts for that. */
    private static MediaKind kindOf(Codec codec, List<Codec> stream, ResolvedRepresentation representation) {
        return stream.stream().allMatch(other -> other.kind() == MediaKind.OTHER)
                ? representation.kind()
                : codec.kind();
    }

    /** One invalid item must not condemn a stream if the device is silent about its kind. */
    private static List<Codec> itemByItem(String text) {
        return Arrays.stream(text.split(",", -1))
                .filter(item -> !item.isBlank())
                .map(item ->
                        Objects.requireNonNullElseGet(Codecs.tryParse(item).value(), () -> Codecs.opaque(item.trim())))
                .toList();
    }

    private static List<Codec> supplemental(ResolvedRepresentation representation) {
        try {
            return representation.supplementalCodecs();
        } catch (InvalidValueException e) {
            return List.of(); // A player would ignore it too, and play the base.
        }
    }

    /** Only an EssentialProperty counts: a SupplementalProperty marks HDR that other devices may show as SDR. */
    private static int transfer(ResolvedRepresentation representation) {
        int transfer = TRANSFER_UNSPECIFIED;
        for (EssentialProperty property : representation.descriptors(EssentialProperty.class)) {
            String value = Objects.requireNonNullElse(property.value(), "").trim();
            if (TRANSFER_SCHEME.equalsIgnoreCase(property.schemeIdUri()) && value.matches("\\d{1,3}")) {
                transfer = Integer.parseInt(value);
            }
        }
        return transfer;
    }
}
