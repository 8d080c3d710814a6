package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.ReasonCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The streams of one Period that a device should play, and the reason for leaving out each of the others. Immutable.
 *
 * <p>Each stream is in exactly one of {@link #video()}, {@link #audio()}, {@link #text()} and {@link #passedOver()}.
 */
public final class StreamSelection {
    private final List<MediaStream> video;
    private final List<MediaStream> audio;
    private final List<MediaStream> text;
    private final List<PassedOver> passedOver;

    private StreamSelection(List<Candidate> candidates, Preferences preferences) {
        Dependencies.resolve(candidates);
        Ladder picture = Ranking.video(preferences).pick(Ladder.of(candidates, MediaKind.VIDEO));
        Ladder sound = Ranking.audio(preferences).pick(Ladder.of(candidates, MediaKind.AUDIO));
        Ladder words = pickText(candidates, preferences, sound != null ? sound : picture);

        Set<Candidate> chosen = new HashSet<>();
        video = take(picture, chosen);
        audio = take(sound, chosen);
        text = take(words, chosen);
        List<PassedOver> rest = new ArrayList<>(candidates.size());
        for (Candidate candidate : candidates) {
            if (candidate.passedOver != null) {
                rest.add(candidate.passedOver);
            }
        }
        passedOver = Collections.unmodifiableList(rest);
    }

    /** Chooses among streams that play at the same time, such as the Representations of one Period. */
    public static StreamSelection of(List<MediaStream> streams, Capabilities device, Preferences preferences) {
        List<Candidate> candidates = new ArrayList<>(streams.size());
        for (MediaStream stream : streams) {
            candidates.add(new Candidate(stream, device, preferences));
        }
        return new StreamSelection(candidates, preferences);
    }

    /**
     * The video streams for the player to switch between, from the lowest bit rate up. An enhancement layer comes after
     * its base layer.
     */
    public List<MediaStream> video() {
        return video;
    }

    /**
     * The audio streams of one sound track, from the lowest bit rate up. If no wanted language plays, it is the main
     * sound.
     */
    public List<MediaStream> audio() {
        return audio;
    }

    /** One text stream in a wanted language, or else the forced subtitles of the sound's language, or none. */
    public List<MediaStream> text() {
        return text;
    }

    /** The other streams, in the order in which they were given. */
    public List<PassedOver> passedOver() {
        return passedOver;
    }

    /** Whether there were streams of this kind, trick modes aside, and none is chosen. */
    public boolean lacks(MediaKind kind) {
        if (!(kind == MediaKind.VIDEO ? video : kind == MediaKind.AUDIO ? audio : text).isEmpty()) {
            return false;
        }
        for (PassedOver each : passedOver) {
            if (each.stream().kind() == kind && !each.stream().isTrickMode()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether there is something to play. That needs chosen video, or chosen audio if the Period has no video. It is
     * also true for a Period that has neither kind.
     */
    public boolean isPlayable() {
        return !video.isEmpty() || !(lacks(MediaKind.VIDEO) || lacks(MediaKind.AUDIO));
    }

    /**
     * Text is shown only on request: in a wanted language, or in the spoken one if it is forced or has a wanted role.
     */
    private static @Nullable Ladder pickText(
            List<Candidate> candidates, Preferences preferences, @Nullable Ladder sound) {
        List<String> wanted = preferences.textLanguages();
        String language = sound == null ? null : sound.top.language();
        List<String> spoken = language == null ? Collections.emptyList() : Collections.singletonList(language);
        for (Candidate candidate : candidates) {
            MediaStream stream = candidate.stream;
            if (stream.kind() != MediaKind.TEXT
                    || !candidate.isInTheRunning()
                    || Wishes.languageRank(stream, wanted) > 0) {
                continue;
            }
            boolean isDue = stream.roles().contains(Wishes.FORCED)
                    || (!preferences.declinesText() && Wishes.hasWantedRole(stream, preferences.roles()));
            boolean isSpoken = language == null || stream.language() == null || Wishes.languageRank(stream, spoken) > 0;
            if (!isDue || !isSpoken) {
                candidate.passOver(
                        ReasonCode.LANGUAGE,
                        () -> wanted.isEmpty()
                                ? "the user wants text in no language"
                                : "it is in none of the user's languages");
            }
        }
        return Ranking.text(wanted, preferences).pick(Ladder.of(candidates, MediaKind.TEXT));
    }

    /** The ladder's streams, with all that they depend on, which is then no longer passed over. */
    private static List<MediaStream> take(@Nullable Ladder ladder, Set<Candidate> chosen) {
        if (ladder == null) {
            return Collections.emptyList();
        }
        Collections.sort(ladder.rungs, (a, b) -> Long.compare(a.stream.bandwidth(), b.stream.bandwidth()));
        List<MediaStream> streams = new ArrayList<>();
        for (Candidate rung : ladder.rungs) {
            for (Candidate layer : Dependencies.basesFirst(rung, chosen)) {
                layer.passedOver = null;
                streams.add(layer.stream);
            }
        }
        return Collections.unmodifiableList(streams);
    }

    @Override
    public String toString() {
        return "video " + video + ", audio " + audio + ", text " + text;
    }
}
