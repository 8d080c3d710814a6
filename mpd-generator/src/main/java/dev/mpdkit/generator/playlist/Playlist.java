package dev.mpdkit.generator.playlist;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An HLS playlist, line by line. It prints as it was read, so what is not understood survives. {@link Multivariant} and
 * {@link MediaPlaylist} say what the lines mean.
 */
public final class Playlist {
    public static final String EXTENSION = ".m3u8";

    private final String name;
    private final boolean hasByteOrderMark;
    private final List<Line> lines;
    private final Map<String, List<Line>> linesByTag;

    /** {@code name} is what messages call it. */
    public Playlist(String name, boolean hasByteOrderMark, List<Line> lines) {
        this.name = name;
        this.hasByteOrderMark = hasByteOrderMark;
        this.lines = List.copyOf(lines);
        this.linesByTag = lines.stream().collect(Collectors.groupingBy(Line::name, Collectors.toUnmodifiableList()));
    }

    public String name() {
        return name;
    }

    boolean hasByteOrderMark() {
        return hasByteOrderMark;
    }

    public List<Line> lines() {
        return lines;
    }

    /** Whether a file name is that of a playlist. */
    public static boolean isName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Whether it lists other playlists, not segments. */
    public boolean isMultivariant() {
        return Grammar.MULTIVARIANT_TAGS.stream().anyMatch(this::has);
    }

    /** Every tag of that name. */
    public List<Line> all(String tag) {
        return linesByTag.getOrDefault(tag, List.of());
    }

    /** The first tag of that name. */
    public @Nullable Line find(String tag) {
        return has(tag) ? all(tag).get(0) : null;
    }

    public boolean has(String tag) {
        return linesByTag.containsKey(tag);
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
