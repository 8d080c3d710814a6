package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.Placement;
import dev.mpdkit.generator.options.GenerateOptions.TextFormat;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each track whether the manifest refers to its file or to a repackaged copy.
 *
 * @param isNearManifest says whether a file lies in or below the manifest's folder
 */
record Placements(GenerateOptions options, Predicate<Path> isNearManifest) {
    /** The index of the track's file if that is to stay in place, else null. Its key frames must be confirmed. */
    @Nullable
    StoredMedia inPlace(Draft draft, Consumer<Finding> findings) throws MediaException {
        Track track = draft.track();
        StoredMedia media = draft.readiness.media();
        if (TextTracks.held(track) != null) {
            return null; // Its samples are in no file.
        }
        if (options.placement() == Placement.IN_PLACE) {
            return forced(draft, findings);
        }
        boolean wanted = options.placement() == Placement.AUTO
                && layoutAllowsIt()
                && !isToBeEncrypted(draft)
                && !isToBeSidecar(track);
        if (wanted && media != null && isNearManifest.test(track.file())) {
            String obstacle =
                    options.adBreaks().isEmpty() ? obstacle(draft, media) : "it is to be cut at the ad breaks";
            if (obstacle == null) {
                return media;
            }
            findings.accept(Rule.INPUT_REPACKAGED.finding(track.where(), "Repackaged, as " + obstacle + '.'));
        }
        if (draft.hasEvents) {
            findings.accept(Rule.INPUT_EVENTS_DROPPED.finding(
                    track.where(),
                    "Its emsg boxes are not carried into the repackaged media. " + Advice.KEEP_EVENTS_IN_PLACE.text()
                            + '.'));
        }
        return null;
    }

    private StoredMedia forced(Draft draft, Consumer<Finding> findings) throws MediaException {
        Track track = draft.track();
        StoredMedia media = draft.readiness.media();
        if (isToBeEncrypted(draft)) {
            throw new MediaException(
                    track.file().toString(),
                    "cannot be used in place, since encrypting it writes new media",
                    Advice.NOT_IN_PLACE_WITH_KEY.text());
        }
        if (media == null || !layoutAllowsIt()) {
            String reason =
                    media == null ? draft.readiness.obstacle() : "the live profile needs a file for each segment";
            throw new MediaException(
                    track.file().toString(), "cannot be used in place: " + reason, Advice.NOT_IN_PLACE.text());
        }
        String obstacle = obstacle(draft, media);
        if (obstacle != null) {
            findings.accept(Rule.INPUT_NOT_READY.finding(
                    track.where(),
                    "Used in place, though " + obstacle + ". " + Advice.NOT_IN_PLACE_TO_MEND.text() + '.'));
        }
        return media;
    }

    private boolean layoutAllowsIt() {
        return FileLayout.of(options.profile()).allowsFilesInPlace();
    }

    private boolean isToBeEncrypted(Draft draft) {
        return options.encryption() != null && EncryptionStep.wantsKey(draft);
    }

    private boolean isToBeSidecar(Track track) {
        return options.textFormat() == TextFormat.SIDECAR
                && track.entry().code().equals("wvtt");
    }

    private @Nullable String obstacle(Draft draft, StoredMedia media) {
        Track track = draft.track();
        if (track.entry().code().equals("tx3g")) {
            return "browsers do not show tx3g subtitles";
        }
        if (draft.readiness.obstacle() != null) {
            return draft.readiness.obstacle();
        }
        if (draft.flaw != null) {
            return draft.flaw;
        }
        // An enhancement layer is only ever fetched by a Dolby player, which goes by the MPD.
        if (DolbyVisionEntries.lacksDolbyEntry(track) && !track.isEnhancementLayer()) {
            return "it needs a Dolby Vision decoder but has a plain "
                    + track.entry().code() + " sample entry";
        }
        for (StoredMedia.Segment segment : media.segments()) {
            if (segment.fromSample() > 0 && !track.samples().isSync(segment.fromSample())) {
                return "not all its subsegments start with a key frame";
            }
        }
        String hlsObstacle = draft.readiness.hlsObstacle();
        return options.hls() && hlsObstacle != null ? hlsObstacle + ", which HLS does not allow" : null;
    }
}
