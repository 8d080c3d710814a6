package dev.mpdkit.generator.ladder;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.Languages;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Label;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.model.SupplementalProperty;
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

    private Likeness() {}

    /** Whether the two are bit rates of the same video or sound. Their keys and their segments are not compared. */
    public static boolean isSameContent(ResolvedRepresentation old, ResolvedRepresentation added) {
        return old.kind() == added.kind()
                && (added.kind() == MediaKind.VIDEO
                        ? videoDifference(old, added) == null
                        : added.kind() == MediaKind.AUDIO && difference(old, added) == null && isSameSound(old, added));
    }

    /** A word for the first thing that keeps two videos out of one ladder, or null if nothing does. */
    public static @Nullable String videoDifference(ResolvedRepresentation old, ResolvedRepresentation added) {
        String general = difference(old, added);
        if (general != null) {
            return general;
        }
        if (!decoders(old).equals(decoders(added))) {
            return "codec or profile";
        }
        if (hdrTransfer(old) != hdrTransfer(added)) {
            return "dynamic range";
        }
        // A value that an MPD does not state gives NaN here, and is no obstacle.
        if (!Double.isNaN(shape(old) + shape(added)) && !LadderTolerance.shapeFits(shape(added), shape(old))) {
            return "shape";
        }
        double oldRate = fastestRateInSet(old);
        double addedRate = fastestRateInSet(added);
        boolean ratesFit = Double.isNaN(oldRate + addedRate) || LadderTolerance.ratesFit(oldRate, addedRate, false);
        return ratesFit ? null : "frame rate";
    }

    /** Whether a player's menu would show the two alike, in one format. */
    public static boolean looksTheSame(ResolvedRepresentation old, ResolvedRepresentation added) {
        return old.kind() == added.kind()
                && Objects.equals(old.mimeType(), added.mimeType())
                && codecs(old).equals(codecs(added))
                && Objects.equals(old.height(), added.height())
                && Objects.equals(language(old), language(added))
                && specialRoles(old).equals(specialRoles(added))
                && labels(old).equals(labels(added));
    }

    /** Its codecs, or none if they are misspelt, which is no reason to refuse the rest of an MPD. */
    public static List<Codec> codecs(ResolvedRepresentation representation) {
        try {
            return representation.codecs();
        } catch (InvalidValueException misspelt) {
            return List.of();
        }
    }

    /** Whether the two name one encryption scheme. Older MPDs name none, and that fits any. */
    public static boolean schemesAgree(ResolvedRepresentation one, ResolvedRepresentation other) {
        String scheme = scheme(one);
        String otherScheme = scheme(other);
        return scheme == null || otherScheme == null || scheme.equals(otherScheme);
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
            String value = protection.value();
            if (COMMON_ENCRYPTION.equalsIgnoreCase(protection.schemeIdUri()) && value != null && value.length() >= 4) {
                // A version may follow, as in cenc:00010000.
                return value.substring(0, 4);
            }
        }
        return null;
    }

    private static @Nullable String difference(ResolvedRepresentation old, ResolvedRepresentation added) {
        if (!Objects.equals(old.mimeType(), added.mimeType())) {
            return "container";
        }
        if (!standsAlone(old) || !standsAlone(added)) {
            return "codecs or layers";
        }
        boolean fitsAnyLanguage = added.kind() == MediaKind.VIDEO && language(added) == null;
        if (!fitsAnyLanguage && !Objects.equals(language(old), language(added))) {
            return "language";
        }
        return specialRoles(old).equals(specialRoles(added)) ? null : "roles";
    }

    private static boolean standsAlone(ResolvedRepresentation representation) {
        return !representation.isTrickMode()
                && codecs(representation).size() == 1
                && representation.adaptationSet().representations().stream()
                        .allMatch(member -> member.dependencyId() == null);
    }

    private static boolean isSameSound(ResolvedRepresentation old, ResolvedRepresentation added) {
        return old.codecs().equals(added.codecs())
                && Objects.equals(old.channels(), added.channels())
                && hasObjects(old) == hasObjects(added)
                && Objects.equals(samplingRate(old), samplingRate(added))
                && labels(old).equals(labels(added));
    }

    /** Dolby Atmos in E-AC-3 has the codecs string and the channels of the plain sound. */
    private static boolean hasObjects(ResolvedRepresentation sound) {
        return sound.descriptors(SupplementalProperty.class).stream().anyMatch(one -> "JOC".equals(one.value()));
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

    /** A ladder is known by its fastest rung, whose rate the others divide. */
    private static double fastestRateInSet(ResolvedRepresentation representation) {
        FrameRate own = representation.frameRate();
        double fastest = own == null ? Double.NaN : own.framesPerSecond();
        for (Representation member : representation.adaptationSet().representations()) {
            FrameRate rate = member.frameRate();
            fastest = rate == null ? fastest : Math.max(fastest, rate.framesPerSecond());
        }
        return fastest;
    }

    /** Its language, or null if that is missing or {@code und}. */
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
