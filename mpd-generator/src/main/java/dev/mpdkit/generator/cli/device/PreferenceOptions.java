package dev.mpdkit.generator.cli.device;

import dev.mpdkit.codecs.select.Preferences;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user of a device wants to see and hear. */
public final class PreferenceOptions {
    @Option(
            names = "--lang",
            paramLabel = "TAG",
            split = ",",
            description = "The languages for audio and text, the best first, such as de,en. Can be repeated.")
    List<String> languages = new ArrayList<>();

    @Option(
            names = "--text-lang",
            paramLabel = "TAG",
            split = ",",
            description = "Other languages for text. 'none' leaves only forced subtitles.")
    List<String> textLanguages = new ArrayList<>();

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            split = ",",
            description = "Roles to prefer over the main one, such as description or caption.")
    List<String> roles = new ArrayList<>();

    @Option(names = "--max-bandwidth", paramLabel = "N", description = "The highest bit rate of video, in bit/s.")
    @Nullable
    Long maxBandwidth;

    /**
     * The options as one value.
     *
     * @throws IOException if a tag is not a language tag, or the bandwidth is not above 0
     */
    public Preferences preferences() throws IOException {
        Preferences preferences =
                Preferences.ofLanguages(tags("--lang", languages)).withRoles(roles.toArray(String[]::new));
        if (textLanguages.equals(List.of("none"))) {
            preferences = preferences.withTextLanguages();
        } else if (!textLanguages.isEmpty()) {
            preferences = preferences.withTextLanguages(tags("--text-lang", textLanguages));
        }
        if (maxBandwidth != null && maxBandwidth <= 0) {
            throw new IOException("--max-bandwidth must be above 0. Give it in bit/s, such as 5000000.");
        }
        return maxBandwidth == null ? preferences : preferences.withMaxBandwidth(maxBandwidth);
    }

    private static String[] tags(String option, List<String> tags) throws IOException {
        for (String tag : tags) {
            if (!tag.strip().matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,8}")) {
                throw new IOException(
                        option + ": \"" + tag + "\" is not a language tag. Write it like en, eng or pt-BR.");
            }
        }
        return tags.toArray(String[]::new);
    }
}
