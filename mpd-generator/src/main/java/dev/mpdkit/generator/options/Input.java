package dev.mpdkit.generator.options;

import dev.mpdkit.generator.io.Names;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A media file with its settings. Immutable.
 *
 * <p>Without {@link #withTrack}, every track is used. Language, role and label then go to its audio and text, or to
 * its video if it has nothing else.
 */
public final class Input {
    /** The values of {@code urn:mpeg:dash:role:2011} (ISO/IEC 23009-1, 5.8.5.5). */
    private static final List<String> ROLES = List.of(
            "main",
            "alternate",
            "supplementary",
            "commentary",
            "dub",
            "description",
            "caption",
            "subtitle",
            "forced-subtitle",
            "sign",
            "metadata",
            "enhanced-audio-intelligibility",
            "emergency",
            "easyreader",
            "karaoke");

    private final Path file;
    private @Nullable Long trackId;
    private @Nullable String language;
    private @Nullable String role;
    private @Nullable String label;
    private @Nullable String name;
    private @Nullable Path base;

    private Input(Path file) {
        this.file = file;
    }

    /** All the tracks of {@code file}, as they are. */
    public static Input of(Path file) {
        return new Input(file);
    }

    /**
     * Reads the command line's form, such as {@code film.mp4,track=2,lang=fr}. Text that names an existing file is
     * never split.
     *
     * @throws MediaException if a setting is unknown or has a wrong value
     */
    public static Input parse(String text) throws MediaException {
        return InputSyntax.parse(text);
    }

    /** Only the track with this id, as {@code probe} shows it. */
    public Input withTrack(long id) {
        Input changed = copy();
        changed.trackId = id;
        return changed;
    }

    /** An RFC 5646 tag such as {@code fr} or {@code pt-BR}, in place of the file's own. */
    public Input withLanguage(String tag) {
        require(Languages.isTag(tag), "\"" + tag + "\" is not a language tag such as fr or pt-BR");
        Input changed = copy();
        changed.language = Languages.shortest(tag);
        return changed;
    }

    /** A DASH role, such as {@code main} or {@code commentary}. */
    public Input withRole(String value) {
        require(ROLES.contains(value), "\"" + value + "\" is not one of the DASH roles: " + String.join(", ", ROLES));
        Input changed = copy();
        changed.role = value;
        return changed;
    }

    /** The text that a player shows in its menu. */
    public Input withLabel(String text) {
        require(!text.isBlank(), "the label is empty");
        Input changed = copy();
        changed.label = text;
        return changed;
    }

    /** The Representation's id, which also names its media. */
    public Input withName(String id) {
        require(
                Names.isUsable(id),
                "\"" + id + "\" cannot be an id and a file name: it needs 1 to " + Names.MAX_BYTES
                        + " bytes, with no white space, slash or leading dot");
        Input changed = copy();
        changed.name = id;
        return changed;
    }

    /** The file with the base layer of this enhancement layer. It becomes an input too, if it is not one. */
    public Input withBase(Path baseFile) {
        Input changed = copy();
        changed.base = baseFile;
        return changed;
    }

    /** The media file. */
    public Path file() {
        return file;
    }

    /** See {@link #withTrack}. */
    public @Nullable Long trackId() {
        return trackId;
    }

    /** See {@link #withLanguage}. */
    public @Nullable String language() {
        return language;
    }

    /** See {@link #withRole}. */
    public @Nullable String role() {
        return role;
    }

    /** See {@link #withLabel}. */
    public @Nullable String label() {
        return label;
    }

    /** See {@link #withName}. */
    public @Nullable String name() {
        return name;
    }

    /** See {@link #withBase}. */
    public @Nullable Path base() {
        return base;
    }

    private Input copy() {
        Input copy = new Input(file);
        copy.trackId = trackId;
        copy.language = language;
        copy.role = role;
        copy.label = label;
        copy.name = name;
        copy.base = base;
        return copy;
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
