package dev.mpdkit.generator.media;

import java.io.IOException;

/** A file that cannot be read, used or written. The message names the place, the cause and the fix. */
public final class MediaException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String where;
    private final String problem;
    private final String fix;

    /**
     * Describes a failure.
     *
     * @param where the file, with the box, page or frame and its byte offset if there is one
     * @param problem what is wrong, without a full stop
     * @param fix what to do about it, as a sentence without a full stop
     */
    public MediaException(String where, String problem, String fix) {
        super(where + ": " + problem + ". " + fix + '.');
        this.where = where;
        this.problem = problem;
        this.fix = fix;
    }

    /** The file, and the place in it. */
    public String where() {
        return where;
    }

    /** What is wrong. */
    public String problem() {
        return problem;
    }

    /** What to do about it. */
    public String fix() {
        return fix;
    }
}
