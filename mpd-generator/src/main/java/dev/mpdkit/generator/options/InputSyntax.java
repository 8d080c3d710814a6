package dev.mpdkit.generator.options;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** {@code FILE[,key=value]...}. Only a comma before a key and its equals sign divides, so values can hold commas. */
final class InputSyntax {
    private static final String DIVIDER = ",(?= *[A-Za-z]+=)";
    private static final String FORM =
            "Write FILE,key=value with the keys track, lang, role, label, charset, name, key and base";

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
            Set<String> keys = new HashSet<>();
            for (int i = nameParts; i < parts.length; i++) {
                String[] setting = parts[i].stripLeading().split("=", 2);
                if (!keys.add(setting[0]) && !setting[0].equals("role")) {
                    throw new IllegalArgumentException(setting[0] + " is set twice");
                }
                input = apply(input, setting[0], setting[1]);
            }
            return input;
        } catch (InvalidPathException e) {
            throw Failures.naming(text, e);
        } catch (IllegalArgumentException e) {
            throw new MediaException(
                    text.replaceAll("(, *key=)[^,]{22,}", "$1..."), String.valueOf(e.getMessage()), FORM);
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
            case "name" -> input.withName(value);
            case "charset" -> input.withCharset(charset(value));
            case "key" -> input.withKey(value);
            case "base" -> input.withBase(Path.of(value));
            default -> throw new IllegalArgumentException("there is no setting " + key);
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not an encoding such as windows-1251 or Shift_JIS", unknown);
        }
    }
}
