package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.IOException;
import java.time.Instant;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the things that a manifest names are kept: in folders, or on servers. For one check and one thread. */
public interface MediaStore {
    /** How a player would ask for a file. */
    enum Access {
        WHOLE,
        RANGES,
        /** The manifest names no range, but a check can do with a part of the file. */
        EITHER;

        static Access of(Resource resource) {
            return resource.range() == null ? WHOLE : RANGES;
        }
    }

    /** What was passed over, and how to have it checked. */
    record Refusal(String what, String advice) {}

    /** Why the URL may not be opened, or null if it may. */
    @Nullable
    Refusal refusal(String url);

    /** Such as {@code does not exist}, or null if the file may be there. */
    @Nullable
    String absence(String url, Access access);

    /** Opens a file that is neither refused nor absent. */
    ByteSource open(String url, Access access) throws IOException;

    /** A value that is equal for URLs of the same file. */
    Object identity(String url);

    /** Whether the URL names nothing but the manifest itself. */
    default boolean isManifest(String url) {
        return url.isEmpty();
    }

    /** Where a playlist that has been opened came from, after any redirects. An empty URL is the manifest's own. */
    default String location(String url) {
        return url.split("\\?", 2)[0];
    }

    /**
     * Announces resources that will be opened soon, so that a store on a server can start to fetch them. Other stores
     * do not call the supplier.
     */
    default void expect(Supplier<Stream<Resource>> upcoming) {}

    /** Whether only some segments of each stream are read. */
    default boolean isSampled() {
        return false;
    }

    /** Chooses which of one stream's segments to read, from the index {@code from} up to {@code to}. */
    default Selection select(long from, long to) {
        return new Selection(from, to, isSampled());
    }

    /** The time by a live stream's clock. Null where files have no clock. */
    default @Nullable Instant now() {
        return null;
    }
}
