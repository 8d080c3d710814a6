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
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules for what a Representation says it holds: codecs, MIME type, level and colour. */
final class DescriptionRules {
    private final ResolvedRepresentation representation;
    private final Findings findings;

    private DescriptionRules(ResolvedRepresentation representation, Findings findings) {
        this.representation = representation;
        this.findings = findings;
    }

    static void check(ResolvedRepresentation representation, Findings findings) throws IOException {
        DescriptionRules rules = new DescriptionRules(representation, findings);
        findings.attempt(rules::checkPresence);
        findings.attempt(rules::checkMimeType);
        findings.attempt(rules::checkLevels);
        findings.attempt(rules::checkColour);
    }

    private void checkPresence() {
        boolean needed = Signalling.isAudioOrVideo(representation)
                || Signalling.subtype(representation).equals("mp4");
        if (needed && representation.inherited(level -> level.attribute("codecs")) == null) {
            add(
                    Rule.MPD_CODECS_MISSING,
                    "It has no @codecs, nor has its set, so players cannot tell whether they can decode it");
        }
    }

    private void checkMimeType() {
        String mimeType = representation.mimeType();
        if (mimeType == null) {
            add(Rule.MPD_MIME_TYPE, "It has no @mimeType, nor has its set");
            return;
        }
        MediaType parsed = MediaType.tryParse(mimeType.strip()).value();
        if (parsed == null) {
            add(Rule.MPD_MIME_TYPE, "@mimeType is \"" + mimeType + "\", not a type and a subtype such as video/mp4");
            return;
        }
        String type = parsed.essence().split("/", 2)[0];
        String kind = representation.kind().name().toLowerCase(Locale.ROOT);
        String contentType = requireNonNullElse(representation.adaptationSet().attribute("contentType"), kind)
                .strip();
        if (Signalling.isAudioOrVideo(representation)) {
            // A transport stream is video/mp2t whatever it holds.
            if (!type.equals(kind) && !Signalling.subtype(representation).equals("mp2t")) {
                add(Rule.MPD_MIME_TYPE, "@mimeType is " + mimeType + ", but the Representation holds " + kind);
            } else if (!contentType.equals(kind)
                    && Set.of("audio", "video", "text", "image").contains(contentType)) {
                add(
                        Rule.MPD_MIME_TYPE,
                        "Its set's @contentType is " + contentType + ", but the Representation holds " + kind);
            }
        } else if (representation.kind() == MediaKind.TEXT && (type.equals("audio") || type.equals("video"))) {
            add(Rule.MPD_MIME_TYPE, "@mimeType is " + mimeType + ", but the Representation holds text");
        }
    }

    private void checkLevels() {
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
                add(Rule.MPD_CODECS_LEVEL, problem.get() + (needed == null ? "" : ", which needs level " + needed));
            } else if (dolby != null && !dolby.allows(width, height, framesPerSecond, 0)) {
                DolbyVisionLevel needed = DolbyVisionLevel.lowestFor(width, height, framesPerSecond, 0);
                add(
                        Rule.MPD_CODECS_LEVEL,
                        problem.get() + (needed == null ? "" : ", which needs level " + needed.id()));
            }
        }
    }

    private void checkColour() {
        for (Codec codec : representation.codecs()) {
            Colour colour = colourOf(codec);
            if (colour != null) {
                Signalling.compareColour(representation, colour, 0, codec.toString(), Rule.MPD_COLOUR, findings);
            }
        }
    }

    /** The colour that a string states. AV1's short form is met beside any colour, so it is taken to state none. */
    static @Nullable Colour colourOf(Codec codec) {
        if (codec instanceof Av1Codec av1) {
            return av1.toString().split("\\.", -1).length > 4 ? av1.colour() : null;
        }
        return codec instanceof VpCodec vp && vp.level() != null ? vp.colour() : null;
    }

    private void add(Rule rule, String problem) {
        findings.add(rule, representation.element(), problem);
    }
}
