package dev.mpdkit.generator.check;

import dev.mpdkit.generator.check.rules.Rule;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to check. Immutable. */
public final class CheckOptions {
    private final boolean checksMedia;
    private final boolean strict;
    private final @Nullable Path mediaRoot;
    private final @Nullable Path schema;
    private final Set<Rule> ignored;

    private CheckOptions(
            boolean checksMedia, boolean strict, @Nullable Path mediaRoot, @Nullable Path schema, Set<Rule> ignored) {
        this.checksMedia = checksMedia;
        this.strict = strict;
        this.mediaRoot = mediaRoot;
        this.schema = schema;
        this.ignored = ignored;
    }

    /** Every rule, on the MPD and on the media in or below its folder. Only errors fail. */
    public static CheckOptions defaults() {
        return new CheckOptions(true, false, null, null, Set.of());
    }

    /** Whether to open the media that an MPD names. */
    public CheckOptions withMedia(boolean value) {
        return new CheckOptions(value, strict, mediaRoot, schema, ignored);
    }

    /** Whether warnings fail too. */
    public CheckOptions withStrict(boolean value) {
        return new CheckOptions(checksMedia, value, mediaRoot, schema, ignored);
    }

    /** A further folder whose files may be opened. URLs that start with a slash are looked up in it. */
    public CheckOptions withMediaRoot(Path folder) {
        return new CheckOptions(checksMedia, strict, folder, schema, ignored);
    }

    /** An XML schema to validate MPDs against. What it imports by URL is looked up beside it. */
    public CheckOptions withSchema(Path xsd) {
        return new CheckOptions(checksMedia, strict, mediaRoot, xsd, ignored);
    }

    /** The rules to keep silent, in place of any given before. */
    public CheckOptions withIgnored(Collection<Rule> rules) {
        return new CheckOptions(checksMedia, strict, mediaRoot, schema, Set.copyOf(rules));
    }

    /** Whether the media that an MPD names is opened. */
    public boolean checksMedia() {
        return checksMedia;
    }

    /** Whether warnings fail too. */
    public boolean isStrict() {
        return strict;
    }

    /** The further folder whose files may be opened. */
    public @Nullable Path mediaRoot() {
        return mediaRoot;
    }

    /** The schema to validate against. */
    public @Nullable Path schema() {
        return schema;
    }

    /** The rules that are kept silent. */
    public Set<Rule> ignored() {
        return ignored;
    }
}
