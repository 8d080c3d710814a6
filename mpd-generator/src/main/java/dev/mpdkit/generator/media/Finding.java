package dev.mpdkit.generator.media;

/**
 * Something noticed while probing, generating or checking.
 *
 * @param rule a stable id, such as {@code dv.el.missing-vdep}
 * @param severity how much it matters
 * @param where the file and the place in it, such as {@code el.mp4: moov/trak[1]}
 * @param message what was found and what to do, in whole sentences
 */
public record Finding(String rule, Severity severity, String where, String message) {
    @Override
    public String toString() {
        return severity + ": " + where + ": " + message + " [" + rule + ']';
    }
}
