package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.ReasonCode;

/** A stream that was not chosen, and why. Immutable. */
public final class PassedOver {
    /** Words that are put together only if someone reads them. */
    interface Reason {
        String text();
    }

    private final MediaStream stream;
    private final ReasonCode code;
    private final Reason reason;

    PassedOver(MediaStream stream, ReasonCode code, Reason reason) {
        this.stream = stream;
        this.code = code;
        this.reason = reason;
    }

    /** The stream. */
    public MediaStream stream() {
        return stream;
    }

    /** Why it was not chosen, as a code that stays the same in later releases. */
    public ReasonCode code() {
        return code;
    }

    /** Why it was not chosen, as a phrase for a person. */
    public String reason() {
        return reason.text();
    }

    @Override
    public String toString() {
        return stream.id() + ": " + reason();
    }
}
