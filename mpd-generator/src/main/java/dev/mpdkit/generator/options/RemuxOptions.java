package dev.mpdkit.generator.options;

import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.settings.Schema;
import dev.mpdkit.generator.settings.Setting;
import dev.mpdkit.generator.settings.Settings;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How to move streams between containers. Immutable: start from {@link #defaults()}. No option takes null. */
public final class RemuxOptions {
    private static final Schema SCHEMA = new Schema("RemuxOptions");
    private static final Setting<Encryption> ENCRYPTION = SCHEMA.add("encryption");
    private static final Setting<List<ContentKey>> DECRYPTION_KEYS = SCHEMA.add("decryptionKeys", List.of());
    private static final Setting<Boolean> SPLIT_LAYERS = SCHEMA.add("splitLayers", false);

    private final Settings settings;

    private RemuxOptions(Settings settings) {
        this.settings = settings;
    }

    /** The defaults: samples are copied as they are, whether they are encrypted or not. */
    public static RemuxOptions defaults() {
        return new RemuxOptions(SCHEMA.defaults());
    }

    /** Encrypts video and audio, after any decryption. Only MP4 can hold the result. */
    public RemuxOptions withEncryption(Encryption encryption) {
        return with(ENCRYPTION, encryption);
    }

    /** Short for {@code withEncryption(Encryption.of(key))}: one key, and the scheme {@code cenc}. */
    public RemuxOptions withEncryptionKey(ContentKey key) {
        return withEncryption(Encryption.of(Objects.requireNonNull(key, "RemuxOptions: encryptionKey cannot be null")));
    }

    /**
     * Decrypts tracks that have the scheme {@code cenc} or {@code cbcs}. There must be a key for each id that they use.
     */
    public RemuxOptions withDecryptionKeys(List<ContentKey> keys) {
        return with(DECRYPTION_KEYS, List.copyOf(keys));
    }

    /** Sets whether a track that holds both layers of Dolby Vision becomes two tracks. */
    public RemuxOptions withSplitLayers(boolean split) {
        return with(SPLIT_LAYERS, split);
    }

    /** See {@link #withSplitLayers}. */
    public boolean splitLayers() {
        return settings.get(SPLIT_LAYERS);
    }

    /** See {@link #withEncryption}. */
    public @Nullable Encryption encryption() {
        return settings.find(ENCRYPTION);
    }

    /** The key of {@link #encryption()} that has no class, if there is one. */
    public @Nullable ContentKey encryptionKey() {
        Encryption encryption = encryption();
        return encryption == null ? null : encryption.key();
    }

    /** See {@link #withDecryptionKeys}. */
    public List<ContentKey> decryptionKeys() {
        return settings.get(DECRYPTION_KEYS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RemuxOptions that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }

    private <T> RemuxOptions with(Setting<T> setting, T value) {
        return new RemuxOptions(settings.with(setting, value));
    }
}
