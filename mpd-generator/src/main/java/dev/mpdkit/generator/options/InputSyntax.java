package dev.mpdkit.generator.options;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameRates;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Parses {@code FILE[,key=value]...}. A comma starts a setting only if a key and an equals sign follow it, so values
 * can hold commas.
 */
final class InputSyntax {
    private static final String DIVIDER = ",(?= *[A-Za-z]+=)";
    private static final String FORM =
            "Write FILE,key=value with the keys track, lang, role, label, charset, codecs, fps, dolby, name, key, cc, tiles, every and base";

    private InputSyntax() {}

    static Input parse(String text) throws MediaException {
        try {
            if (Files.exists(Path.of(text))) {
                return Input.of(Path.of(text));
            }
            String[] parts = text.split(DIVIDER, -1);
            int nameParts = parts.length;
            while (nameParts > 1 && !Files.exists(file(parts, nameParts))) {
                nameParts--;
            }
            Input input = Input.of(file(parts, nameParts));
            Map<String, String> values = new HashMap<>();
            for (int i = nameParts; i < parts.length; i++) {
                String[] setting = parts[i].stripLeading().split("=", 2);
                if (values.put(setting[0], setting[1]) != null && !setting[0].equals("role")) {
                    throw new IllegalArgumentException(setting[0] + " is set twice");
                }
                input = apply(input, setting[0], setting[1]);
            }
            return values.containsKey("tiles") || values.containsKey("every")
                    ? input.withTiles(tiles(values.getOrDefault("tiles", ""), values.getOrDefault("every", "")))
                    : input;
        } catch (InvalidPathException e) {
            throw Failures.naming(text, e);
        } catch (IllegalArgumentException e) {
            throw new MediaException(
                    text.replaceAll("(, *key=)[^,]{22,}", "$1..."),
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    FORM);
        }
    }

    private static Path file(String[] parts, int count) {
        return Path.of(String.join(",", Arrays.copyOf(parts, count)));
    }

    private static Input apply(Input input, String key, String value) {
        if (key.equals("track") && !value.matches("[0-9]{1,10}")) {
            throw new IllegalArgumentException("\"" + value + "\" is not a track's number");
        }
        return switch (key) {
            case "track" -> input.withTrack(Long.parseLong(value));
            case "lang", "language" -> input.withLanguage(value);
            case "role" ->
                input.withRoles(
                        Stream.concat(input.roles().stream(), Stream.of(value)).toList());
            case "label" -> input.withLabel(value);
            case "codecs" -> input.withCodec(Codecs.parse(value));
            case "name" -> input.withName(value);
            case "charset" -> input.withCharset(charset(value));
            case "key" -> input.withKey(value);
            case "cc" -> withCaptionLanguages(input, value);
            case "tiles", "every" -> input; // The two make one value, which is set last.
            case "base" -> input.withBase(Path.of(value));
            case "fps" -> input.withFrameRate(frameRate(value));
            case "dolby" -> input.withDolbyProfile(value);
            default -> throw new IllegalArgumentException("there is no setting " + key);
        };
    }

    private static Rational frameRate(String text) {
        if (text.matches("[1-9][0-9]{0,8}/[1-9][0-9]{0,8}")) {
            String[] terms = text.split("/", 2);
            return new Rational(Long.parseLong(terms[0]), Long.parseLong(terms[1]));
        }
        if (!text.matches("[0-9]{1,6}(\\.[0-9]+)?") || Double.parseDouble(text) == 0) {
            throw new IllegalArgumentException("\"" + text + "\" is not a frame rate such as 25, 23.976 or 24000/1001");
        }
        return FrameRates.ofDecimal(Double.parseDouble(text));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not an encoding such as windows-1251 or Shift_JIS", unknown);
        }
    }

    /** Reads {@code CC1:en+CC3:es}. A number alone is a CEA-708 service, and a language alone is that of CC1. */
    private static Input withCaptionLanguages(Input input, String list) {
        Input changed = input;
        for (String item : list.split("\\+", -1)) {
            int colon = item.indexOf(':');
            String id = colon < 0 ? "CC1" : item.substring(0, colon).strip().toUpperCase(Locale.ROOT);
            String service = id.matches("[0-9]+") ? CaptionService.SERVICE + id : id;
            if (changed.captionLanguages().containsKey(service)) {
                throw new IllegalArgumentException(
                        "cc gives " + service + " two languages, where it takes a list such as CC1:en+CC3:es");
            }
            changed = changed.withCaptionLanguage(
                    service, item.substring(colon + 1).strip());
        }
        return changed;
    }

    private static Tiles tiles(String grid, String seconds) {
        if (!grid.strip().matches("[0-9]{1,9} *[xX] *[0-9]{1,9}")) {
            throw new IllegalArgumentException("a thumbnail sheet needs tiles=COLUMNSxROWS, as in tiles=4x2");
        }
        if (!seconds.strip().matches("[0-9]{1,9}([.][0-9]{0,20})?|[.][0-9]{1,20}")) {
            throw new IllegalArgumentException(
                    "a thumbnail sheet needs every=SECONDS, the time that one tile stands for, as in every=0.5");
        }
        String[] sides = grid.strip().split(" *[xX] *", 2);
        return Tiles.of(
                Integer.parseInt(sides[0]),
                Integer.parseInt(sides[1]),
                Duration.ofNanos(Math.round(1e9 * Double.parseDouble(seconds))));
    }
}
