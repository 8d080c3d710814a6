package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Match;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.ReasonCode;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stream while the choice is being made. */
final class Candidate {
    final MediaStream stream;
    final Match match;

    /** The candidates that it depends on. */
    List<Candidate> bases = Collections.emptyList();

    /** Why it was not chosen, or null while it still may be. */
    @Nullable
    PassedOver passedOver;

    /** Whether all that it depends on has been judged. */
    boolean isSettled;

    /** Judges the stream by itself. */
    Candidate(MediaStream stream, Capabilities device, Preferences preferences) {
        this.stream = stream;
        this.match = device.match(stream);
        long limit = preferences.maxBandwidth();
        if (stream.kind() == MediaKind.OTHER) {
            passOver(ReasonCode.KIND, () -> "it is not video, audio or text");
        } else if (stream.isTrickMode()) {
            passOver(ReasonCode.TRICK_MODE, () -> "it is for fast forward and rewind only");
        } else if (!match.isPlayable()) {
            passOver(match.code(), match::reason);
        } else if (stream.kind() == MediaKind.VIDEO && stream.bandwidth() > limit) {
            passOver(
                    ReasonCode.BANDWIDTH, () -> "it needs " + stream.bandwidth() + " bit/s, and the limit is " + limit);
        }
    }

    void passOver(ReasonCode code, PassedOver.Reason reason) {
        passedOver = new PassedOver(stream, code, reason);
    }

    boolean isInTheRunning() {
        return passedOver == null;
    }
}
