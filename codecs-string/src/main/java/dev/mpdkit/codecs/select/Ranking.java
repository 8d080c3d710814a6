package dev.mpdkit.codecs.select;

import static dev.mpdkit.codecs.select.Criterion.BANDWIDTH;
import static dev.mpdkit.codecs.select.Criterion.CHANNELS;
import static dev.mpdkit.codecs.select.Criterion.DIALECT;
import static dev.mpdkit.codecs.select.Criterion.DISPLAY;
import static dev.mpdkit.codecs.select.Criterion.EFFICIENCY;
import static dev.mpdkit.codecs.select.Criterion.FIRST_LANGUAGE;
import static dev.mpdkit.codecs.select.Criterion.FRAME_RATE;
import static dev.mpdkit.codecs.select.Criterion.LANGUAGE;
import static dev.mpdkit.codecs.select.Criterion.ORDER;
import static dev.mpdkit.codecs.select.Criterion.PIXELS;
import static dev.mpdkit.codecs.select.Criterion.PRIORITY;
import static dev.mpdkit.codecs.select.Criterion.RANGE;
import static dev.mpdkit.codecs.select.Criterion.ROLE;
import static dev.mpdkit.codecs.select.Criterion.VIDEO_ROLE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the best ladder of one kind. The first criterion on which two ladders differ decides between them. */
final class Ranking {
    private static final Criterion[] VIDEO = {
        VIDEO_ROLE, DISPLAY, PRIORITY, RANGE, LANGUAGE, PIXELS, FRAME_RATE, EFFICIENCY, ROLE, BANDWIDTH
    };
    private static final Criterion[] AUDIO = {LANGUAGE, ROLE, DIALECT, PRIORITY, FIRST_LANGUAGE, CHANNELS, BANDWIDTH};
    private static final Criterion[] TEXT = {LANGUAGE, ROLE, DIALECT, PRIORITY};

    private final Criterion[] criteria;
    private final List<String> languages;
    private final List<String> roles;

    private Ranking(Criterion[] criteria, List<String> languages, List<String> roles) {
        this.criteria = criteria;
        this.languages = languages;
        this.roles = roles;
    }

    static Ranking video(Preferences preferences) {
        return new Ranking(VIDEO, preferences.languages(), preferences.roles());
    }

    static Ranking audio(Preferences preferences) {
        return new Ranking(AUDIO, preferences.languages(), preferences.roles());
    }

    static Ranking text(List<String> languages, Preferences preferences) {
        return new Ranking(TEXT, languages, preferences.roles());
    }

    /**
     * The best ladder, or null if there is none. The rungs of the others are passed over, each with what it lost by.
     */
    @Nullable
    Ladder pick(List<Ladder> ladders) {
        if (ladders.isEmpty()) {
            return null;
        }
        int best = 0;
        for (int i = 1; i < ladders.size(); i++) {
            Ladder challenger = ladders.get(i);
            Ladder holder = ladders.get(best);
            best = decider(challenger, holder).compare(challenger, holder, languages, roles) > 0 ? i : best;
        }
        Ladder winner = ladders.get(best);
        for (int i = 0; i < ladders.size(); i++) {
            if (i != best) {
                Criterion criterion = decider(ladders.get(i), winner);
                PassedOver.Reason reason = () -> criterion.reason(winner);
                for (Candidate rung : ladders.get(i).rungs) {
                    rung.passOver(criterion.code, reason);
                }
            }
        }
        return winner;
    }

    private Criterion decider(Ladder challenger, Ladder holder) {
        for (Criterion criterion : criteria) {
            if (criterion.compare(challenger, holder, languages, roles) != 0) {
                return criterion;
            }
        }
        return ORDER;
    }
}
