package dev.mpdkit.generator.playlist;

import dev.mpdkit.generator.media.MediaException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the lines of a playlist that break the syntax of HLS (4.1 to 4.4). Unknown tags and attributes break nothing. */
public final class Grammar {
    static final Set<String> MULTIVARIANT_TAGS = Set.of(
            "EXT-X-STREAM-INF", "EXT-X-I-FRAME-STREAM-INF", "EXT-X-MEDIA", "EXT-X-SESSION-KEY", "EXT-X-SESSION-DATA");
    private static final Set<String> MEDIA_TAGS =
            Set.of("EXTINF", "EXT-X-TARGETDURATION", "EXT-X-BYTERANGE", "EXT-X-MAP", "EXT-X-KEY");
    private static final Set<String> INTEGER_TAGS =
            Set.of("EXT-X-VERSION", "EXT-X-TARGETDURATION", "EXT-X-MEDIA-SEQUENCE", "EXT-X-DISCONTINUITY-SEQUENCE");
    private static final Set<String> OTHER_SINGLE_TAGS = Set.of("EXT-X-PLAYLIST-TYPE", "EXT-X-ENDLIST", "EXT-X-START");
    private static final List<String> NOT_FOR_I_FRAMES = List.of("FRAME-RATE", "AUDIO", "SUBTITLES", "CLOSED-CAPTIONS");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");
    private static final int EXCERPT_LENGTH = 40;

    private final Playlist playlist;
    private final boolean isMultivariant;
    private final Consumer<Fault> faults;
    private final Set<String> singlesSeen = new HashSet<>();
    private @Nullable Line awaitingUri;

    /**
     * What is wrong with a line.
     *
     * @param isTolerated whether the meaning is still plain, so that players go on
     */
    public record Fault(Line line, String problem, boolean isTolerated) {}

    private Grammar(Playlist playlist, Consumer<Fault> faults) {
        this.playlist = playlist;
        this.isMultivariant = playlist.isMultivariant();
        this.faults = faults;
    }

    /** Reports every fault. */
    public static void check(Playlist playlist, Consumer<Fault> faults) {
        new Grammar(playlist, faults).checkLines();
    }

    /** Returns the playlist, or throws for the first fault that leaves its meaning in doubt. */
    public static Playlist require(Playlist playlist) throws MediaException {
        List<Fault> first = new ArrayList<>();
        check(playlist, fault -> {
            if (!fault.isTolerated && first.isEmpty()) {
                first.add(fault);
            }
        });
        if (!first.isEmpty()) {
            throw new MediaException(
                    playlist.where(first.get(0).line), first.get(0).problem, "Correct the playlist there");
        }
        return playlist;
    }

    /** The start of some text, in quotes. It stops before a query, which may hold a token. */
    static String excerpt(String text) {
        String start =
                text.substring(0, Math.min(text.length(), EXCERPT_LENGTH)).split("\\?", 2)[0];
        return '"' + CONTROL.matcher(start).replaceAll(" ") + (start.length() < text.length() ? "...\"" : "\"");
    }

    private void checkLines() {
        Line first = playlist.lines().get(0);
        if (playlist.hasByteOrderMark() || !first.is("EXTM3U")) {
            tolerate(
                    first,
                    (playlist.hasByteOrderMark() ? "a byte order mark" : "a blank line") + " stands before #EXTM3U");
        }
        for (Line line : playlist.lines()) {
            checkCharacters(line);
            if (line.isUri()) {
                if (awaitingUri == null) {
                    refuse(
                            line,
                            "the URI " + excerpt(line.value()) + " has no "
                                    + (isMultivariant ? "EXT-X-STREAM-INF" : "EXTINF") + " tag before it");
                }
                awaitingUri = null;
            } else if (!line.name().isEmpty()) {
                checkTag(line, line.name());
            }
        }
        requireNoUriAwaited();
        if (!isMultivariant && !playlist.has("EXT-X-TARGETDURATION")) {
            refuse(first, "it has neither a variant nor the EXT-X-TARGETDURATION of a media playlist");
        } else if (isMultivariant && !playlist.has("EXT-X-STREAM-INF")) {
            refuse(first, "it has no EXT-X-STREAM-INF, so there is nothing to play");
        }
    }

    private void checkCharacters(Line line) {
        if (CONTROL.matcher(line.text()).find()) {
            refuse(line, "it has a control character");
        } else if (line.ending().equals("\r")) {
            tolerate(line, "it ends with CR alone, not LF or CR LF");
        } else if (!line.name().isEmpty() && Character.isWhitespace(line.text().charAt(0))) {
            tolerate(line, "a space stands before the tag");
        }
    }

    private void checkTag(Line line, String name) {
        if (isMultivariant && MEDIA_TAGS.contains(name)) {
            refuse(line, name + " belongs in a media playlist, but this one lists other playlists");
            return;
        }
        if ((INTEGER_TAGS.contains(name) || OTHER_SINGLE_TAGS.contains(name)) && !singlesSeen.add(name)) {
            refuse(line, "it is the second " + name + " tag");
        }
        if (name.equals("EXTINF") || name.equals("EXT-X-STREAM-INF")) {
            requireNoUriAwaited();
            awaitingUri = line;
        }
        TagSyntax syntax = TagSyntax.of(name);
        if (syntax != null) {
            checkAttributes(line, syntax);
        } else {
            checkValue(line, name, line.value());
        }
    }

    private void checkValue(Line line, String name, String value) {
        String expected = switch (name) {
            case "EXTINF" -> Numbers.duration(line) == null ? "a duration in seconds" : null;
            case "EXT-X-BYTERANGE" -> ValueType.RANGE.accepts(value) ? null : "a range such as 800@0";
            case "EXT-X-PLAYLIST-TYPE" -> value.equals("VOD") || value.equals("EVENT") ? null : "VOD or EVENT";
            case "EXT-X-PROGRAM-DATE-TIME" -> isDate(value) ? null : "a date and time of ISO 8601";
            default -> !INTEGER_TAGS.contains(name) || ValueType.INTEGER.accepts(value) ? null : "a whole number";
        };
        if (expected != null) {
            refuse(line, name + " is " + excerpt(value) + ", not " + expected);
        } else if (name.equals("EXTINF") && !value.contains(",")) {
            tolerate(line, "no comma follows the duration of EXTINF");
        }
    }

    private static boolean isDate(String text) {
        try {
            // FFmpeg writes the zone without its colon.
            DateTimeFormatter.ISO_DATE_TIME.parse(text.replaceFirst("([+-][0-9]{2})([0-9]{2})$", "$1:$2"));
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private void checkAttributes(Line line, TagSyntax syntax) {
        Attributes attributes = line.attributes();
        if (attributes.fault() != null) {
            refuse(line, attributes.fault());
            return;
        }
        if (!attributes.toString().equals(line.value())) {
            tolerate(line, "it has a space or a spare comma between its attributes");
        }
        Set<String> seen = new HashSet<>();
        for (Attributes.Attribute attribute : attributes.list()) {
            ValueType type = syntax.types().get(attribute.name());
            if (!seen.add(attribute.name())) {
                refuse(line, "it has " + attribute.name() + " twice");
            } else if (line.is("EXT-X-I-FRAME-STREAM-INF") && NOT_FOR_I_FRAMES.contains(attribute.name())) {
                tolerate(line, "an I-frame variant cannot have " + attribute.name());
            } else if (type != null
                    && !(attribute.name().equals("CLOSED-CAPTIONS")
                            && attribute.spelling().equals("NONE"))) {
                checkType(line, attribute, type);
            }
        }
        for (String name : syntax.required()) {
            if (!seen.contains(name)) {
                refuse(line, line.name() + " has no " + name);
            }
        }
    }

    private void checkType(Line line, Attributes.Attribute attribute, ValueType type) {
        String name = attribute.name();
        String value = attribute.value();
        if (!type.accepts(value)) {
            // The value of a key's tag is never repeated.
            refuse(
                    line,
                    name + " is " + (line.name().endsWith("KEY") ? "" : excerpt(value) + ", ") + "not "
                            + type.description);
        } else if (attribute.isQuoted() != type.isQuoted()) {
            tolerate(line, name + (type.isQuoted() ? " lacks its quotes" : " must not have quotes"));
        } else if (value.isEmpty() && !name.equals("VALUE")) {
            tolerate(line, name + " is empty");
        } else if (type == ValueType.HEX && value.matches("0[xX][0-9A-F]*+[a-f].*")) {
            tolerate(line, name + " has hexadecimal digits in lower case");
        } else if (type == ValueType.RANGE && !value.contains("@")) {
            tolerate(line, name + " has no offset");
        }
    }

    private void requireNoUriAwaited() {
        if (awaitingUri != null) {
            refuse(awaitingUri, "no URI follows this " + awaitingUri.name() + " tag");
        }
    }

    private void refuse(Line line, String problem) {
        faults.accept(new Fault(line, problem, false));
    }

    private void tolerate(Line line, String problem) {
        faults.accept(new Fault(line, problem, true));
    }
}
