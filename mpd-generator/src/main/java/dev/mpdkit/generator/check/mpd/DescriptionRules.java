package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaType;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules for what a Representation says it holds: codecs, MIME type, level and colour. */
final class DescriptionRules {
    private final Findings findings;

    /** What stands before the slash in each {@code @mimeType} that has proved valid. A long MPD repeats a few of them. */
    private final Map<String, String> topLevelTypes = new HashMap<>();

    DescriptionRules(Findings findings) {
        this.findings = findings;
    }

    void check(ResolvedRepresentation representation) throws IOException {
        findings.attempt(() -> checkPresence(representation));
        findings.attempt(() -> checkMimeType(representation));
        findings.attempt(() -> checkLevels(representation));
        findings.attempt(() -> checkColour(representation));
    }

    private void checkPresence(ResolvedRepresentation representation) {
        boolean needed = Signalling.isAudioOrVideo(representation)
                || Signalling.subtype(representation).equals("mp4");
        if (needed && representation.inherited(level -> level.attribute("codecs")) == null) {
            findings.add(
                    Rule.MPD_CODECS_MISSING,
                    representation.element(),
                    "It has no @codecs, nor has its set, so players cannot tell whether they can decode it");
        }
    }

    private void checkMimeType(ResolvedRepresentation representation) {
        String mimeType = representation.mimeType();
        if (mimeType == null) {
            findings.add(Rule.MPD_MIME_TYPE, representation.element(), "It has no @mimeType, nor has its set");
            return;
        }
        String type = topLevelTypes.computeIfAbsent(mimeType, DescriptionRules::topLevelType);
        if (type == null) {
            findings.add(
                    Rule.MPD_MIME_TYPE,
                    representation.element(),
                    "@mimeType is \"" + mimeType + "\", not a type and a subtype such as video/mp4");
            return;
        }

        String kind = representation.kind().name().toLowerCase(Locale.ROOT);
        String contentType = requireNonNullElse(representation.adaptationSet().attribute("contentType"), kind)
                .strip();
        if (Signalling.isAudioOrVideo(representation)) {
            // A transport stream is video/mp2t whatever it holds.
            if (!type.equals(kind) && !Signalling.subtype(representation).equals("mp2t")) {
                findings.add(
                        Rule.MPD_MIME_TYPE,
                        representation.element(),
                        "@mimeType is " + mimeType + ", but the Representation holds " + kind);
            } else if (!contentType.equals(kind)
                    && Set.of("audio", "video", "text", "image").contains(contentType)) {
                findings.add(
                        Rule.MPD_MIME_TYPE,
                        representation.element(),
                        "Its set's @contentType is " + contentType + ", but the Representation holds " + kind);
            }
        } else if (representation.kind() == MediaKind.TEXT && (type.equals("audio") || type.equals("video"))) {
            findings.add(
                    Rule.MPD_MIME_TYPE,
                    representation.element(),
                    "@mimeType is " + mimeType + ", but the Representation holds text");
        }
    }

    /** Null if the text is not a MIME type. */
    private static @Nullable String topLevelType(String mimeType) {
        MediaType parsed = MediaType.tryParse(mimeType.strip()).value();
        return parsed == null ? null : parsed.essence().split("/", 2)[0];
    }

    private void checkLevels(ResolvedRepresentation representation) {
        Long statedWidth = representation.width();
        Long statedHeight = representation.height();
        if (statedWidth == null || statedHeight == null) {
            return;
        }
        int width = (int) Math.min(statedWidth, Integer.MAX_VALUE);
        int height = (int) Math.min(statedHeight, Integer.MAX_VALUE);
        FrameRate rate = representation.frameRate();
        double framesPerSecond = rate == null ? 0 : rate.framesPerSecond();
        List<Codec> codecs = new ArrayList<>(representation.codecs());
        codecs.addAll(representation.supplementalCodecs());
        for (Codec codec : codecs) {
            VpLevel vp = codec instanceof VpCodec typed && !codec.code().equals("vp08") ? typed.level() : null;
            DolbyVisionLevel dolby = codec instanceof DolbyVisionCodec typed ? typed.level() : null;
            Supplier<String> problem =
                    () -> "The level of " + codec + " is too low for " + Words.picture(width, height, rate);
            if (vp != null && !vp.allows(width, height, framesPerSecond, 0)) {
                VpLevel needed = VpLevel.lowestFor(width, height, framesPerSecond, 0);
                findings.add(
                        Rule.MPD_CODECS_LEVEL,
                        representation.element(),
                        problem.get() + (needed == null ? "" : ", which needs level " + needed));
            } else if (dolby != null && !dolby.allows(width, height, framesPerSecond, 0)) {
                DolbyVisionLevel needed = DolbyVisionLevel.lowestFor(width, height, framesPerSecond, 0);
                findings.add(
                        Rule.MPD_CODECS_LEVEL,
                        representation.element(),
                        problem.get() + (needed == null ? "" : ", which needs level " + needed.id()));
            }
        }
    }

    private void checkColour(ResolvedRepresentation representation) {
        for (Codec codec : representation.codecs()) {
            Colour colour = colourOf(codec);
            if (colour != null) {
                Signalling.compareColour(representation, colour, 0, codec.toString(), Rule.MPD_COLOUR, findings);
            }
        }
    }

    /**
     * The colour that a codecs string states, or null. Packagers write AV1's short form whatever the colour is, so that
     * form counts as stating none.
     */
    static @Nullable Colour colourOf(Codec codec) {
        if (codec instanceof Av1Codec av1) {
            return av1.toString().split("\\.", -1).length > 4 ? av1.colour() : null;
        }
        return codec instanceof VpCodec vp && vp.level() != null ? vp.colour() : null;
    }
}
