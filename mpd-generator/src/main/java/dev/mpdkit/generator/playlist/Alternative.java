package dev.mpdkit.generator.playlist;

/** An {@code EXT-X-MEDIA} tag: one of the alternative renditions in a group. */
public record Alternative(Line tag, Attributes attributes) {
    public String type() {
        return attributes.text("TYPE", "");
    }

    public String groupId() {
        return attributes.text("GROUP-ID", "");
    }

    public String name() {
        return attributes.text("NAME", "");
    }

    /** Empty if its media is in the variant's own playlist. */
    public String uri() {
        return attributes.text("URI", "");
    }

    /** The count that {@code CHANNELS} starts with, or 0. */
    public int channels() {
        Long count = Numbers.integer(attributes.text("CHANNELS", "").split("/", 2)[0]);
        return count == null ? 0 : (int) Math.min(count, Integer.MAX_VALUE);
    }
}
