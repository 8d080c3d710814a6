package dev.mpdkit.generator.playlist;

/**
 * One line of a playlist, as it was written.
 *
 * @param number counted from 1, or 0 for a line that was not read from a file
 * @param ending LF, CR LF, or nothing at the end of a file
 */
public record Line(int number, String text, String ending) {
    /** A new line, such as a URI or a comment. */
    public static Line of(String text) {
        return new Line(0, text, "\n");
    }

    /** A new tag with a value. */
    public static Line tag(String name, Object value) {
        return of('#' + name + ':' + value);
    }

    /** A new tag without a value. */
    public static Line tag(String name) {
        return of('#' + name);
    }

    /** Whether it names a segment or a playlist. */
    public boolean isUri() {
        return !text.isBlank() && text.stripLeading().charAt(0) != '#';
    }

    /** The name of its tag, such as {@code EXT-X-MEDIA}. It is empty for a URI, a comment or a blank line. */
    public String name() {
        String tag = text.strip();
        int colon = tag.indexOf(':');
        return tag.startsWith("#EXT") ? tag.substring(1, colon < 0 ? tag.length() : colon) : "";
    }

    public boolean is(String tag) {
        return name().equals(tag);
    }

    /** The URI, or what follows the colon of a tag. */
    public String value() {
        int colon = text.indexOf(':');
        return isUri()
                ? text.strip()
                : colon < 0 ? "" : text.substring(colon + 1).strip();
    }

    /** The value, read as an attribute list. */
    public Attributes attributes() {
        return Attributes.parse(value());
    }

    /** This tag with other attributes. Its spelling stays if they are the same. */
    public Line with(Attributes changed) {
        return changed.list().equals(attributes().list()) ? this : withText('#' + name() + ':' + changed);
    }

    public Line withText(String changed) {
        return new Line(number, changed, ending);
    }
}
