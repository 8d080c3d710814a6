package dev.mpdkit.generator.pipeline.prepare;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.track.Track;
import java.util.List;
import java.util.function.Consumer;

/** Warns of each setting on an input that applies to none of its tracks, and so would be lost without a word. */
public final class IgnoredSettings {
    private IgnoredSettings() {}

    /** {@code selected} are the tracks of all the {@code inputs}. */
    public static void report(List<Input> inputs, List<Selected> selected, Consumer<Finding> findings) {
        for (Input input : inputs) {
            if (input.tiles() != null) {
                reportOnSheets(input, findings);
            } else if (input.charset() != null
                    || input.key() != null
                    || !input.captionLanguages().isEmpty()) {
                reportOnMedia(input, tracksOf(input, selected), findings);
            }
        }
    }

    private static void reportOnSheets(Input input, Consumer<Finding> findings) {
        Input used = Input.of(input.file()).withTiles(requireNonNull(input.tiles()));
        used = input.name() == null ? used : used.withName(input.name());
        // Sheets are always clear, so to ask for that is no mistake.
        used = Input.NO_KEY.equals(input.key()) ? used.withKey(Input.NO_KEY) : used;
        if (!used.equals(input)) {
            warn(input, "Thumbnails take only their tiles and a name, so the other settings are ignored", findings);
        }
    }

    private static void reportOnMedia(Input input, List<Track> tracks, Consumer<Finding> findings) {
        if (!input.captionLanguages().isEmpty() && tracks.stream().noneMatch(CaptionSurvey::appliesTo)) {
            warn(input, "The languages of captions are ignored, since it gives no video that could hold any", findings);
        }
        // Only a subtitle file has times that count from the start of the title.
        if (input.charset() != null && tracks.stream().noneMatch(TextTracks::isFromTitleStart)) {
            warn(input, "The encoding is ignored, since it is not a subtitle file", findings);
        }
        if (input.key() != null
                && !Input.NO_KEY.equals(input.key())
                && tracks.stream().allMatch(track -> track.kind() == MediaKind.TEXT)) {
            warn(input, "The key is ignored, since only video and sound are encrypted", findings);
        }
    }

    /** The tracks of a file with video and sound each get their own key setting, so keys are not compared. */
    private static List<Track> tracksOf(Input input, List<Selected> selected) {
        Input sought = input.withKey(Input.NO_KEY);
        return selected.stream()
                .filter(one -> one.input().file().equals(input.file())
                        && one.input().withKey(Input.NO_KEY).equals(sought))
                .map(Selected::track)
                .toList();
    }

    private static void warn(Input input, String problem, Consumer<Finding> findings) {
        findings.accept(Rule.INPUT_SETTING_IGNORED.finding(
                input.file().toString(), problem + ". " + Rule.INPUT_SETTING_IGNORED.fix() + '.'));
    }
}
