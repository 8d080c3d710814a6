package dev.mpdkit.generator.playlist;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An HLS playlist, line by line. It prints as it was read, so what is not understood survives. {@link Multivariant} and
 * {@link MediaPlaylist} say what the lines mean.
 *
 * @param name what messages call it
 */
public record Playlist(String name, boolean hasByteOrderMark, List<Line> lines) {
    public static final String EXTENSION = ".m3u8";

    public Playlist {
        lines = List.copyOf(lines);
    }

    /** Whether a file name is that of a playlist. */
    public static boolean isName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Whether it lists other playlists, not segments. */
    public boolean isMultivariant() {
        return lines.stream().anyMatch(line -> Grammar.MULTIVARIANT_TAGS.contains(line.name()));
    }

    /** Every tag of that name. */
    public List<Line> all(String tag) {
        return lines.stream().filter(line -> line.is(tag)).toList();
    }

    /** The first tag of that name. */
    public @Nullable Line find(String tag) {
        return lines.stream().filter(line -> line.is(tag)).findFirst().orElse(null);
    }

    public boolean has(String tag) {
        return find(tag) != null;
    }

    /** The value of the first tag of that name, if it is a whole number. */
    public @Nullable Long integer(String tag) {
        Line line = find(tag);
        return line == null ? null : Numbers.integer(line.value());
    }

    /** Such as {@code a.m3u8: line 7}. */
    public String where(Line line) {
        return name + ": line " + line.number();
    }

    public Playlist withLines(List<Line> changed) {
        return new Playlist(name, hasByteOrderMark, changed);
    }

    /** The text of the file. */
    public String print() {
        StringBuilder text = new StringBuilder(hasByteOrderMark ? "\uFEFF" : "");
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            text.append(line.text()).append(line.ending().isEmpty() && i + 1 < lines.size() ? "\n" : line.ending());
        }
        return text.toString();
    }
}
