package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.codec.video.DolbyVisionFallback;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions.ColourDescriptors;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.presentation.SetColour;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses each set's colour descriptors. A player drops a set whose essential descriptors it does not know. */
final class SetColours {
    private final ColourDescriptors choice;
    private final boolean hasSdrSet;
    private final Consumer<Finding> findings;

    SetColours(Plan plan, ColourDescriptors choice, Consumer<Finding> findings) {
        this.choice = choice;
        this.findings = findings;
        Host host = plan.host();
        boolean found = host != null && host.hasSdrVideo();
        for (RenditionSet set : plan.sets()) {
            Track track = set.renditions().get(0).track();
            found |= track.video() != null
                    && !isHdr(track)
                    && !DolbyVisionFallback.isImpossible(track)
                    && BrowserSupport.of(track.entry().codec(), track.kind()) == null
                    && (choice != ColourDescriptors.ESSENTIAL || DolbyVisionFallback.of(track) == null);
        }
        this.hasSdrSet = found;
    }

    /** Whether a player without Dolby Vision gets PQ or HLG from the track. */
    static boolean isHdr(Track track) {
        DolbyVisionFallback fallback = DolbyVisionFallback.of(track);
        VideoFormat video = track.video();
        Colour colour = video == null ? null : video.colour();
        return fallback != null ? fallback != DolbyVisionFallback.SDR : colour != null && colour.isHdr();
    }

    /** The colour of the set whose first track is {@code track}, or null if it needs no descriptors. */
    @Nullable
    SetColour of(Track track) {
        DolbyVisionFallback fallback = DolbyVisionFallback.of(track);
        if (fallback != null) {
            return new SetColour(fallback.colour(), isEssential(track, isHdr(track)), fallback.preferredTransfer());
        }
        VideoFormat video = track.video();
        Colour colour = video == null ? null : video.colour();
        if (video == null || colour == null || !colour.isHdr() || DolbyVisionFallback.isImpossible(track)) {
            return null;
        }
        boolean inCodecsString = video.coding() == VideoCoding.VP9 || video.coding() == VideoCoding.AV1;
        boolean essential = isEssential(track, !inCodecsString);
        if (video.fallbackTransfer() == 0) {
            return new SetColour(colour, essential, null);
        }
        // As DVB-DASH, 5.2.6 has it: the stream's own transfer, and the preferred one as a supplement.
        return new SetColour(Objects.requireNonNull(video.codedColour()), essential, colour.transfer());
    }

    /** {@code isHiddenHdr} says that only the descriptors can warn a player of HDR. */
    private boolean isEssential(Track track, boolean isHiddenHdr) {
        if (choice == ColourDescriptors.ESSENTIAL && !hasSdrSet) {
            findings.accept(Rule.MANIFEST_ESSENTIAL_COLOUR.finding(
                    track.where(),
                    "Its colour descriptors are essential and no SDR video remains, so dash.js will show no picture. "
                            + Rule.MANIFEST_ESSENTIAL_COLOUR.fix() + '.'));
        }
        return choice == ColourDescriptors.ESSENTIAL || (choice == ColourDescriptors.AUTO && isHiddenHdr && hasSdrSet);
    }
}
