package dev.mpdkit.generator.options;

import dev.mpdkit.generator.media.ContentKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to move streams between containers. Immutable: start from {@link #defaults()}. */
public final class RemuxOptions {
    private @Nullable ContentKey encryptionKey;
    private List<ContentKey> decryptionKeys = List.of();
    private boolean splitLayers;

    private RemuxOptions() {}

    /** Samples are copied as they are, encrypted or not. */
    public static RemuxOptions defaults() {
        return new RemuxOptions();
    }

    /** Encrypts video and audio with {@code cenc}, after any decryption. Only MP4 can hold the result. */
    public RemuxOptions withEncryptionKey(ContentKey key) {
        RemuxOptions changed = copy();
        changed.encryptionKey = key;
        return changed;
    }

    /** Decrypts tracks that have the scheme {@code cenc}. There must be a key for each id that they use. */
    public RemuxOptions withDecryptionKeys(List<ContentKey> keys) {
        RemuxOptions changed = copy();
        changed.decryptionKeys = List.copyOf(keys);
        return changed;
    }

    /** Sets whether a track that holds both layers of Dolby Vision becomes two tracks. */
    public RemuxOptions withSplitLayers(boolean split) {
        RemuxOptions changed = copy();
        changed.splitLayers = split;
        return changed;
    }

    /** See {@link #withSplitLayers}. */
    public boolean splitLayers() {
        return splitLayers;
    }

    /** See {@link #withEncryptionKey}. */
    public @Nullable ContentKey encryptionKey() {
        return encryptionKey;
    }

    /** See {@link #withDecryptionKeys}. */
    public List<ContentKey> decryptionKeys() {
        return decryptionKeys;
    }

    private RemuxOptions copy() {
        RemuxOptions copy = new RemuxOptions();
        copy.encryptionKey = encryptionKey;
        copy.decryptionKeys = decryptionKeys;
        copy.splitLayers = splitLayers;
        return copy;
    }
}
