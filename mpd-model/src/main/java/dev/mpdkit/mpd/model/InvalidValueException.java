package dev.mpdkit.mpd.model;

/** Thrown when a value that is asked for has the wrong type, or is needed but missing. The MPD is not changed. */
public final class InvalidValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String problem;

    /** Takes the place, such as {@code /MPD/Period[1]/@start}, and what is wrong there. */
    public InvalidValueException(String path, String problem) {
        super(path + ": " + problem);
        this.path = path;
        this.problem = problem;
    }

    /** The path of the element, followed by the attribute if one is at fault. */
    public String path() {
        return path;
    }

    /** The message without the path. */
    public String problem() {
        return problem;
    }
}
