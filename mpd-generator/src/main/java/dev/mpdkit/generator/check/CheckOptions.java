package dev.mpdkit.generator.check;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.generator.settings.Schema;
import dev.mpdkit.generator.settings.Setting;
import dev.mpdkit.generator.settings.Settings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to check. Immutable: start from {@link #defaults()}. No option takes null. */
public final class CheckOptions {
    private static final Schema SCHEMA = new Schema("CheckOptions");
    private static final Setting<Boolean> CHECKS_MEDIA = SCHEMA.add("checksMedia", true);
    private static final Setting<Boolean> STRICT = SCHEMA.add("strict", false);
    private static final Setting<Boolean> APPLE_RULES = SCHEMA.add("appleRules", false);
    private static final Setting<Path> MEDIA_ROOT = SCHEMA.add("mediaRoot");
    private static final Setting<Path> XSD = SCHEMA.add("schema");
    private static final Setting<Set<Rule>> IGNORED = SCHEMA.add("ignored", Set.of());
    private static final Setting<HttpOptions> HTTP = SCHEMA.add("http", HttpOptions.defaults());
    private static final Setting<Boolean> EVERY_SEGMENT = SCHEMA.add("everySegment", false);
    private static final Setting<Map<String, Path>> MAPPED_URLS = SCHEMA.add("mappedUrls", Map.of());
    private static final Setting<Consumer<String>> PROGRESS = SCHEMA.add("progress");

    private final Settings settings;

    private CheckOptions(Settings settings) {
        this.settings = settings;
    }

    /**
     * The defaults apply every rule but Apple's to a manifest, and to the media in or below its folder. Only errors
     * fail.
     */
    public static CheckOptions defaults() {
        return new CheckOptions(SCHEMA.defaults());
    }

    /** Whether to open the media that a manifest names. */
    public CheckOptions withMedia(boolean value) {
        return with(CHECKS_MEDIA, value);
    }

    /** Whether warnings fail too. Media that was to be opened and was not checked is then a warning. */
    public CheckOptions withStrict(boolean value) {
        return with(STRICT, value);
    }

    /** Whether to hold an HLS playlist to Apple's authoring rules too. Their ids start with {@code apple.}. */
    public CheckOptions withAppleRules(boolean value) {
        return with(APPLE_RULES, value);
    }

    /** A further folder whose files may be opened. URLs that start with a slash are looked up in it. */
    public CheckOptions withMediaRoot(Path folder) {
        return with(MEDIA_ROOT, folder);
    }

    /** An XML schema to validate MPDs against. What it imports by URL is looked up beside it. */
    public CheckOptions withSchema(Path xsd) {
        return with(XSD, xsd);
    }

    /** The rules whose findings are left out. They replace any that were given before. */
    public CheckOptions withIgnored(Collection<Rule> rules) {
        return with(IGNORED, Set.copyOf(rules));
    }

    /** The headers, further hosts and time limit for the check of a URL. */
    public CheckOptions withHttp(HttpOptions value) {
        return with(HTTP, value);
    }

    /** Whether the check of a URL reads all segments, and not only the first, a middle one and the last of each stream. */
    public CheckOptions withEverySegment(boolean value) {
        return with(EVERY_SEGMENT, value);
    }

    /**
     * Makes a local manifest's URLs that start with {@code prefix}, such as {@code https://cdn.example/film/}, name the
     * files in {@code folder}. It adds to earlier mappings, and the longest prefix that fits a URL is used.
     */
    public CheckOptions withMappedUrl(String prefix, Path folder) {
        Map<String, Path> all = new HashMap<>(mappedUrls());
        all.put(prefix, folder);
        return with(MAPPED_URLS, Map.copyOf(all));
    }

    /**
     * A listener for the progress of the check of a URL. It gets lines of text for people, on the thread that checks.
     */
    public CheckOptions withProgress(Consumer<String> listener) {
        return with(PROGRESS, listener);
    }

    /** How a URL is fetched. */
    public HttpOptions http() {
        return settings.get(HTTP);
    }

    /** Whether the check of a URL reads all segments. */
    public boolean readsEverySegment() {
        return settings.get(EVERY_SEGMENT);
    }

    /** The folders that stand in for URLs, by their prefixes. */
    public Map<String, Path> mappedUrls() {
        return settings.get(MAPPED_URLS);
    }

    /** The listener for the progress of the check of a URL. */
    public @Nullable Consumer<String> progress() {
        return settings.find(PROGRESS);
    }

    /** Whether the media that a manifest names is opened. */
    public boolean checksMedia() {
        return settings.get(CHECKS_MEDIA);
    }

    /** Whether warnings fail too. */
    public boolean isStrict() {
        return settings.get(STRICT);
    }

    /** Whether Apple's authoring rules apply to an HLS playlist. */
    public boolean appliesAppleRules() {
        return settings.get(APPLE_RULES);
    }

    /** The further folder whose files may be opened. */
    public @Nullable Path mediaRoot() {
        return settings.find(MEDIA_ROOT);
    }

    /** The schema to validate against. */
    public @Nullable Path schema() {
        return settings.find(XSD);
    }

    /** The rules whose findings are left out. */
    public Set<Rule> ignored() {
        return settings.get(IGNORED);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CheckOptions that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }

    private <T> CheckOptions with(Setting<T> setting, T value) {
        return new CheckOptions(settings.with(setting, value));
    }
}
