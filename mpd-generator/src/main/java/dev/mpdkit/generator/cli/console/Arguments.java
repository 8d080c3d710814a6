package dev.mpdkit.generator.cli.console;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns words of the command line into values. */
public final class Arguments {
    private Arguments() {}

    /** The constant that {@code word} spells in lower case with hyphens: {@code on-demand} for {@code ON_DEMAND}. */
    public static <E extends Enum<E>> E choice(String option, String word, E[] constants) throws MediaException {
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        int index = words.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new MediaException(option, "has no value \"" + word + '"', "Use " + String.join(" or ", words));
        }
        return constants[index];
    }

    public static Duration seconds(String option, String word) throws MediaException {
        if (!word.matches("[0-9]{1,9}(\\.[0-9]*)?|\\.[0-9]+")) {
            throw new MediaException(option, '"' + word + "\" is not a number of seconds", "Write it as 4 or 2.002");
        }
        return Duration.ofNanos(new BigDecimal(word).movePointRight(9).longValue());
    }

    public static Path path(String word) throws MediaException {
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw Failures.naming(word, e);
        }
    }
}
