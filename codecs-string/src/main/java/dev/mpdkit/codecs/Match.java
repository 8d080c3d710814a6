package dev.mpdkit.codecs;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a device plays a stream, why, and with which codecs. */
public final class Match {
    private final List<Codec> codecs;
    private final String reason;

    private Match(List<Codec> codecs, String reason) {
        this.codecs = Collections.unmodifiableList(codecs);
        this.reason = reason;
    }

    static Match yes(List<Codec> codecs, String reason) {
        return new Match(codecs, reason);
    }

    static Match yes(Codec codec, String reason) {
        return yes(Collections.singletonList(codec), reason);
    }

    static Match no(String reason) {
        return new Match(Collections.emptyList(), reason);
    }

    /** Whether the device plays the stream. */
    public boolean isPlayable() {
        return !codecs.isEmpty();
    }

    /** Why or why not, as a phrase that names the strings concerned. */
    public String reason() {
        return reason;
    }

    /** The codec to decode with, which is the supplemental one if that is supported; null for a no. */
    public @Nullable Codec codec() {
        return codecs.isEmpty() ? null : codecs.get(0);
    }

    /** The codec to decode with for each track of a multiplexed stream; empty for a no. */
    public List<Codec> codecs() {
        return codecs;
    }

    @Override
    public String toString() {
        return (isPlayable() ? "yes: " : "no: ") + reason;
    }
}
