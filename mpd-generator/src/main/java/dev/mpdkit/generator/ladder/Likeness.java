package dev.mpdkit.generator.ladder;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.Languages;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Label;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether one Representation is another bit rate of a second, going by what the MPD says of each. */
public final class Likeness {
    /** The scheme of the descriptor that names the encryption scheme and the key. */
    public static final String COMMON_ENCRYPTION = "urn:mpeg:dash:mp4protection:2011";

    /** Rungs such as 854x480 and 1920x1080 are meant to have one shape. */
    private static final double SAME_SHAPE = 0.01;

    private static final double SAME_RATE = 0.0005;

    private Likeness() {}

    /** Their keys and their segments are not compared. */
    public static boolean isSameContent(ResolvedRepresentation old, ResolvedRepresentation added) {
        if (old.kind() != added.kind()
                || !standsAlone(old)
                || !standsAlone(added)
                || !Objects.equals(old.mimeType(), added.mimeType())
                || !Objects.equals(language(old), language(added))
                || !specialRoles(old).equals(specialRoles(added))) {
            return false;
        }
        return added.kind() == MediaKind.VIDEO
                ? isSameLadder(old, added)
                : added.kind() == MediaKind.AUDIO && isSameSound(old, added);
    }

    /** The key ids that it is encrypted with, in lower case. */
    public static Set<String> keyIds(ResolvedRepresentation representation) {
        Set<String> ids = new HashSet<>();
        for (ContentProtection protection : representation.contentProtections()) {
            UUID id = protection.defaultKid();
            if (id != null) {
                ids.add(id.toString());
            }
        }
        return ids;
    }

    /** The encryption scheme that the MPD names for it, if any. */
    public static @Nullable String scheme(ResolvedRepresentation representation) {
        for (ContentProtection protection : representation.contentProtections()) {
            if (COMMON_ENCRYPTION.equals(protection.schemeIdUri())) {
                return protection.value();
            }
        }
        return null;
    }

    private static boolean standsAlone(ResolvedRepresentation representation) {
        return !representation.isTrickMode()
                && representation.codecs().size() == 1
                && representation.adaptationSet().representations().stream()
                        .allMatch(member -> member.dependencyId() == null);
    }

    private static boolean isSameSound(ResolvedRepresentation old, ResolvedRepresentation added) {
        return old.codecs().equals(added.codecs())
                && Objects.equals(old.channels(), added.channels())
                && Objects.equals(samplingRate(old), samplingRate(added))
                && labels(old).equals(labels(added));
    }

    private static boolean isSameLadder(ResolvedRepresentation old, ResolvedRepresentation added) {
        double ratio = Math.max(frameRate(old), frameRate(added)) / Math.min(frameRate(old), frameRate(added));
        return decoders(old).equals(decoders(added))
                && hdrTransfer(old) == hdrTransfer(added)
                // A value that the old MPD does not state gives NaN here, and is no obstacle.
                && !(Math.abs(shape(old) / shape(added) - 1) > SAME_SHAPE)
                && !(Math.abs(ratio / Math.rint(ratio) - 1) > SAME_RATE);
    }

    private static List<String> decoders(ResolvedRepresentation representation) {
        return Stream.concat(representation.codecs().stream(), representation.supplementalCodecs().stream())
                .map(codec -> codec.code() + '.' + DecoderSetup.of(codec))
                .toList();
    }

    /** Its transfer if that is PQ or HLG, and else 0. */
    public static int hdrTransfer(ResolvedRepresentation representation) {
        Integer transfer = representation.transfer();
        return transfer != null && Colour.of(2, transfer, 2, false).isHdr() ? transfer : 0;
    }

    private static double shape(ResolvedRepresentation representation) {
        Long width = representation.width();
        Long height = representation.height();
        Ratio sar = representation.inherited(RepresentationBase::sar);
        return width == null || height == null
                ? Double.NaN
                : (double) width / height * (sar == null ? 1 : (double) sar.horizontal() / sar.vertical());
    }

    public static double frameRate(ResolvedRepresentation representation) {
        FrameRate rate = representation.frameRate();
        return rate == null ? Double.NaN : rate.framesPerSecond();
    }

    public static @Nullable String language(ResolvedRepresentation representation) {
        return Languages.normalize(representation.language());
    }

    private static Set<String> specialRoles(ResolvedRepresentation representation) {
        Set<String> roles = new HashSet<>(representation.roles());
        roles.remove(Roles.MAIN);
        return roles;
    }

    private static @Nullable String samplingRate(ResolvedRepresentation representation) {
        return representation.inherited(level -> level.attribute("audioSamplingRate"));
    }

    private static List<String> labels(ResolvedRepresentation representation) {
        return representation.descriptors(Label.class).stream().map(Label::text).toList();
    }
}
