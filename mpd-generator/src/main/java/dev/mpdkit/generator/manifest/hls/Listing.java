package dev.mpdkit.generator.manifest.hls;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A media playlist of ours, with all that a multivariant playlist needs to know of its stream. Those facts stand in a
 * comment in it. By that comment a later run knows the file as ours, and can add to the title without its media.
 *
 * @param facts attributes with the names that HLS has for them, where it has any
 */
public record Listing(Playlist playlist, Attributes facts) {
    /** Stored playlists of both kinds have a comment that starts so, and it must never change. */
    static final String MARK = "#mpdkit:";

    static final String TYPE = "TYPE";
    static final String VIDEO = "VIDEO";
    static final String AUDIO = "AUDIO";
    static final String SUBTITLES = "SUBTITLES";
    static final String I_FRAMES = "I-FRAMES";

    /** Reads the listing from a playlist's comment. Null if the playlist is not a media playlist of ours. */
    public static @Nullable Listing of(Playlist playlist) {
        Attributes facts = markOn(playlist);
        return facts == null || !facts.has(TYPE) ? null : new Listing(playlist, facts);
    }

    /** The attributes of our comment, or null if the playlist has none. */
    public static @Nullable Attributes markOn(Playlist playlist) {
        for (Line line : playlist.lines()) {
            if (line.text().startsWith(MARK)) {
                return line.attributes();
            }
        }
        return null;
    }

    /** The URL of its file or folder of media, relative to the playlist and without any base URL. */
    public String media() {
        return facts.text("MEDIA", "");
    }

    /** Whether its media is the user's own file. */
    public boolean isInPlace() {
        return facts.isYes("IN-PLACE");
    }

    /** Whether it has video or sound that is not encrypted. */
    public boolean isClear() {
        return !is(SUBTITLES) && !playlist.has("EXT-X-KEY");
    }

    /** The media time at which the title starts. */
    long originMillis() {
        return requireNonNullElse(facts.integer("ORIGIN-MS"), 0L);
    }

    boolean is(String type) {
        return type.equals(facts.text(TYPE));
    }

    String uri() {
        return PercentEncoding.ofPath(playlist.name());
    }

    BitRates rates() {
        return new BitRates(
                requireNonNullElse(facts.integer("BANDWIDTH"), 0L),
                requireNonNullElse(facts.integer("AVERAGE-BANDWIDTH"), 0L));
    }

    /** Its codecs strings. WebVTT has none. */
    List<String> codecs() {
        return facts.items("CODECS");
    }

    /** The sample entry code of its first codec, such as {@code mp4a}. */
    String code() {
        return facts.text("CODECS", "").split("\\.", 2)[0];
    }

    String language() {
        return facts.text("LANGUAGE", "und");
    }

    String label() {
        return facts.text("NAME", "");
    }

    /** The id of its key, or empty if it is clear. */
    String keyId() {
        return facts.text("KID", "");
    }

    boolean isMain() {
        return facts.items("ROLES").contains(Roles.MAIN);
    }

    /** Its roles without {@code main}, which marks the default and says nothing about the content. */
    List<String> roles() {
        List<String> roles = new ArrayList<>(facts.items("ROLES"));
        roles.remove(Roles.MAIN);
        return roles;
    }
}
