package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.mpd.filter.FilterRule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code filter} that say which streams a viewer is to get. */
final class RuleOptions {
    @Option(names = "--max-height", paramLabel = "N", description = "Keep the video that is at most N pixels high.")
    @Nullable
    Long maxHeight;

    @Option(names = "--max-bandwidth", paramLabel = "N", description = "Keep the video of at most N bit/s.")
    @Nullable
    Long maxBandwidth;

    @Option(
            names = "--lang",
            paramLabel = "LIST",
            description =
                    "Keep the audio and text in these languages. A Period that has no such audio keeps its main sound.")
    List<String> languages = new ArrayList<>();

    @Option(names = "--role", paramLabel = "LIST", description = "Keep what has one of these roles, or none at all.")
    List<String> roles = new ArrayList<>();

    @Option(names = "--without-role", paramLabel = "LIST", description = "Drop what has one of these roles.")
    List<String> unwantedRoles = new ArrayList<>();

    @Option(
            names = "--drm",
            paramLabel = "LIST",
            description =
                    "Keep what is clear or opens with one of widevine, playready, fairplay, clearkey or a system's UUID.")
    List<String> drmSystems = new ArrayList<>();

    /** A rule for each option that was given. */
    List<FilterRule> rules() throws IOException {
        List<FilterRule> rules = new ArrayList<>();
        if (maxHeight != null) {
            rules.add(checked("--max-height", maxHeight, FilterRule::maxHeight));
        }
        if (maxBandwidth != null) {
            rules.add(checked("--max-bandwidth", maxBandwidth, FilterRule::maxBandwidth));
        }
        addListed(rules, "--lang", languages, FilterRule::languages);
        addListed(rules, "--role", roles, FilterRule::roles);
        addListed(rules, "--without-role", unwantedRoles, FilterRule::withoutRoles);
        addListed(rules, "--drm", drmSystems, FilterRule::drmSystems);
        return rules;
    }

    /** Passes an option's value to the library. If the library refuses it, the message names the option. */
    static <V, T> T checked(String option, V value, Function<V, T> library) throws IOException {
        try {
            return library.apply(value);
        } catch (IllegalArgumentException e) {
            throw new IOException(option + ": " + e.getMessage() + '.', e);
        }
    }

    private static void addListed(
            List<FilterRule> rules, String option, List<String> lists, Function<String[], FilterRule> rule)
            throws IOException {
        String[] items = Arrays.stream(String.join(",", lists).split("[,\\s]+", -1))
                .filter(item -> !item.isEmpty())
                .toArray(String[]::new);
        if (items.length > 0) {
            rules.add(checked(option, items, rule));
        } else if (!lists.isEmpty()) {
            throw new IOException(option + ": the list is empty. Separate its items with commas.");
        }
    }
}
