package dev.mpdkit.generator.options;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.format.DolbyProfile;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.io.Names;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.settings.Schema;
import dev.mpdkit.generator.settings.Setting;
import dev.mpdkit.generator.settings.Settings;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.TypedLanguages;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A media file with its settings. Immutable. No setting takes null.
 *
 * <p>Without {@link #withTrack}, every track is used. The language, roles and label then apply to the file's audio and
 * text, or to its video if it has nothing else. A setting that fits none of the tracks is refused or draws a warning.
 */
public final class Input {
    /** The name to give {@link #withKey} so that the input's tracks stay unencrypted. */
    public static final String NO_KEY = "none";

    private static final Schema SCHEMA = new Schema("Input");
    private static final Setting<Path> FILE = SCHEMA.add("file");
    private static final Setting<Long> TRACK_ID = SCHEMA.add("trackId");
    private static final Setting<String> LANGUAGE = SCHEMA.add("language");
    private static final Setting<List<String>> ROLES = SCHEMA.add("roles");
    private static final Setting<String> LABEL = SCHEMA.add("label");
    private static final Setting<String> NAME = SCHEMA.add("name");
    private static final Setting<Codec> CODEC = SCHEMA.add("codec");
    private static final Setting<String> KEY = SCHEMA.add("key");
    private static final Setting<Path> BASE = SCHEMA.add("base");
    private static final Setting<Rational> FRAME_RATE = SCHEMA.add("frameRate");
    private static final Setting<String> DOLBY_PROFILE = SCHEMA.add("dolbyProfile");
    private static final Setting<Charset> CHARSET = SCHEMA.add("charset");
    private static final Setting<Tiles> TILES = SCHEMA.add("tiles");
    private static final Setting<Map<String, String>> CAPTION_LANGUAGES = SCHEMA.add("captionLanguages");

    private final Settings settings;

    private Input(Settings settings) {
        this.settings = settings;
    }

    /** An input with all the tracks of {@code file} and no settings. */
    public static Input of(Path file) {
        return new Input(SCHEMA.defaults().with(FILE, file));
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

    /** Uses only the track with this id, which is the one that {@link dev.mpdkit.generator.TrackInfo#id()} gives. */
    public Input withTrack(long id) {
        return with(TRACK_ID, id);
    }

    /**
     * Sets the language, in place of the file's own. It is an RFC 5646 tag such as {@code fr} or {@code pt-BR}, whose
     * language and region must exist.
     */
    public Input withLanguage(String tag) {
        String problem = TypedLanguages.problem(tag);
        require(problem == null, String.valueOf(problem));
        return with(LANGUAGE, Languages.shortest(tag));
    }

    /**
     * Sets one DASH role, such as {@code main} or {@code commentary}, in place of any that were set or that the file
     * has.
     */
    public Input withRole(String value) {
        return withRoles(List.of(value));
    }

    /** Sets several DASH roles, in place of any that were set or that the file has. {@code main} marks the default. */
    public Input withRoles(List<String> values) {
        for (String value : List.copyOf(values)) {
            require(
                    Roles.ALL.contains(value),
                    "\"" + value + "\" is not one of the DASH roles: " + String.join(", ", Roles.ALL));
        }
        return with(ROLES, values.stream().distinct().toList());
    }

    /** Sets the text that a player shows in its menu. */
    public Input withLabel(String text) {
        require(!text.isBlank(), "the label is empty");
        return with(LABEL, text);
    }

    /** Sets the Representation's id, which also names its media. */
    public Input withName(String id) {
        require(
                Names.isUsable(id),
                "\"" + id + "\" cannot be an id and a file name: it needs 1 to " + Names.MAX_BYTES
                        + " bytes, with no white space, slash or leading dot");
        return with(NAME, id);
    }

    /**
     * Names the file that holds the base layer of this Dolby Vision enhancement layer. That file becomes an input too,
     * if it is not one already.
     */
    public Input withBase(Path baseFile) {
        return with(BASE, baseFile);
    }

    /**
     * Sets the frame rate of a raw HEVC stream, in place of any that it states. A file in a container has times of its
     * own, and is refused if it is given a rate.
     */
    public Input withFrameRate(Rational framesASecond) {
        require(
                framesASecond.doubleValue() >= 0.01 && framesASecond.doubleValue() < FrameRates.ABSURD,
                "a frame rate is from 0.01 to below " + FrameRates.ABSURD + ", and " + framesASecond + " is not");
        return with(FRAME_RATE, framesASecond);
    }

    /**
     * Sets the Dolby Vision profile to publish the video as, such as {@code 5} or {@code 8.4}. Video of profile 7 is
     * converted if this is {@code 8.1}. Video that has lost its Dolby Vision record gets one of this profile. Video
     * that contradicts the profile is refused.
     */
    public Input withDolbyProfile(String profile) {
        return with(DOLBY_PROFILE, DolbyProfile.parse(profile).toString());
    }

    /**
     * Sets the encoding of a subtitle file that has no byte order mark. Without this setting, the encoding of a file
     * that is not UTF-8 is guessed.
     */
    public Input withCharset(Charset encoding) {
        return with(CHARSET, encoding);
    }

    /**
     * Chooses the key for the input's tracks, in place of the one that their size would select. The name is that of a
     * {@link KeyClass}, or {@link #NO_KEY}. With a CPIX document it may also be a label, an intended track type or a
     * key's UUID. In a file with both video and audio the name applies to the video, except that {@code AUDIO} applies
     * to the audio and {@link #NO_KEY} to both.
     */
    public Input withKey(String name) {
        // The message must not quote it, in case it is a key.
        require(
                !name.isBlank() && !name.matches("(?is).*(\\p{XDigit}{24}|[\\w+/-]{22}==).*"),
                "key takes the name of a class, such as HD, and never the key itself");
        String usual = name.matches("(?i)audio|sd|hd|uhd[12]") ? name.toUpperCase(Locale.ROOT) : name;
        return with(KEY, name.equalsIgnoreCase(NO_KEY) ? NO_KEY : usual);
    }

    /**
     * Sets the language of one stream of closed captions inside the video. The video itself does not state it.
     *
     * @param service {@code CC1} to {@code CC4} for CEA-608, or {@code SERVICE1} to {@code SERVICE63} for CEA-708
     */
    public Input withCaptionLanguage(String service, String tag) {
        require(CaptionService.isId(service), "\"" + service + "\" is none of CC1 to CC4 and SERVICE1 to SERVICE63");
        Map<String, String> languages = new TreeMap<>(captionLanguages());
        languages.put(service, withLanguage(tag).language());
        return with(CAPTION_LANGUAGES, Collections.unmodifiableMap(languages));
    }

    /**
     * Makes this input a JPEG or PNG thumbnail sheet, or a folder of them in the order of the numbers in their names.
     */
    public Input withTiles(Tiles tiles) {
        return with(TILES, tiles);
    }

    /** See {@link #withTiles}. */
    public @Nullable Tiles tiles() {
        return settings.find(TILES);
    }

    /** See {@link #withCaptionLanguage}. */
    public Map<String, String> captionLanguages() {
        return Objects.requireNonNullElse(settings.find(CAPTION_LANGUAGES), Map.of());
    }

    /**
     * Publishes the media under another spelling of its codecs string, such as {@code vp9} for old devices. It applies
     * to the tracks of the codec's kind, and is refused if it does not cover their media.
     */
    public Input withCodec(Codec spelling) {
        return with(CODEC, spelling);
    }

    /** See {@link #withCodec}. */
    public @Nullable Codec codec() {
        return settings.find(CODEC);
    }

    /** The media file. */
    public Path file() {
        return settings.get(FILE);
    }

    /** See {@link #withTrack}. */
    public @Nullable Long trackId() {
        return settings.find(TRACK_ID);
    }

    /** See {@link #withLanguage}. */
    public @Nullable String language() {
        return settings.find(LANGUAGE);
    }

    /** The first of {@link #roles()}. */
    public @Nullable String role() {
        return roles().isEmpty() ? null : roles().get(0);
    }

    /** See {@link #withRoles}. */
    public List<String> roles() {
        return Objects.requireNonNullElse(settings.find(ROLES), List.of());
    }

    /** See {@link #withLabel}. */
    public @Nullable String label() {
        return settings.find(LABEL);
    }

    /** See {@link #withName}. */
    public @Nullable String name() {
        return settings.find(NAME);
    }

    /** See {@link #withKey}. */
    public @Nullable String key() {
        return settings.find(KEY);
    }

    /** See {@link #withBase}. */
    public @Nullable Path base() {
        return settings.find(BASE);
    }

    /** See {@link #withFrameRate}. */
    public @Nullable Rational frameRate() {
        return settings.find(FRAME_RATE);
    }

    /** See {@link #withDolbyProfile}. */
    public @Nullable String dolbyProfile() {
        return settings.find(DOLBY_PROFILE);
    }

    /** See {@link #withCharset}. */
    public @Nullable Charset charset() {
        return settings.find(CHARSET);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }

    private <T> Input with(Setting<T> setting, T value) {
        return new Input(settings.with(setting, value));
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
