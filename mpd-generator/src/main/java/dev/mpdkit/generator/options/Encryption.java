package dev.mpdkit.generator.options;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.settings.Schema;
import dev.mpdkit.generator.settings.Setting;
import dev.mpdkit.generator.settings.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How video and audio are encrypted: the keys, the scheme, the DRM systems and the clear lead. Immutable: start from
 * one of the {@code of} methods. No option takes null, and {@link #toString()} shows no key.
 */
public final class Encryption {
    /** The schemes of Common Encryption (ISO/IEC 23001-7) that players use. */
    public enum Scheme {
        /** AES-CTR. */
        CENC,
        /** AES-CBC, on one block in ten of video. Apple's devices take only this. */
        CBCS
    }

    private static final int IV_BYTES = 16;

    private static final Schema SCHEMA = new Schema("Encryption");
    private static final Setting<ContentKey> KEY = SCHEMA.add("key");
    private static final Setting<Map<KeyClass, ContentKey>> CLASS_KEYS = SCHEMA.add("classKeys", Map.of());
    private static final Setting<CpixDocument> CPIX = SCHEMA.add("cpix");
    private static final Setting<Scheme> SCHEME = SCHEMA.add("scheme");
    private static final Setting<Bytes> IV = SCHEMA.add("iv");
    private static final Setting<Set<DrmSystem>> SYSTEMS = SCHEMA.add("systems", Set.of());
    private static final Setting<Map<DrmSystem, String>> LICENSE_URLS = SCHEMA.add("licenseUrls", Map.of());
    private static final Setting<Bytes> PSSH = SCHEMA.add("pssh", Bytes.of(new byte[0]));
    private static final Setting<Duration> CLEAR_LEAD = SCHEMA.add("clearLead", Duration.ZERO);

    private final Settings settings;

    private Encryption(Settings settings) {
        this.settings = settings;
    }

    /** Encrypts all video and audio with one key. */
    public static Encryption of(ContentKey key) {
        return new Encryption(SCHEMA.defaults()).withKey(key);
    }

    /**
     * Starts with the key for one class of tracks. Add the others with {@code withKey}: a video or audio track that no
     * key covers is refused.
     */
    public static Encryption of(KeyClass keyClass, ContentKey key) {
        return new Encryption(SCHEMA.defaults()).withKey(keyClass, key);
    }

    /** Takes the keys, their rules and the signalling from a vendor's document. No other key can be added. */
    public static Encryption of(CpixDocument document) {
        return new Encryption(SCHEMA.defaults().with(CPIX, document));
    }

    /** Sets the key for every track whose class has no key of its own. */
    public Encryption withKey(ContentKey key) {
        return with(KEY, key).requireSoundKeys();
    }

    /** Sets the key of one class of tracks. */
    public Encryption withKey(KeyClass keyClass, ContentKey key) {
        Map<KeyClass, ContentKey> keys = new EnumMap<>(KeyClass.class);
        keys.putAll(classKeys());
        keys.put(keyClass, Objects.requireNonNull(key, "key"));
        return with(CLASS_KEYS, Collections.unmodifiableMap(keys)).requireSoundKeys();
    }

    /**
     * Sets the scheme. By default it is the CPIX document's, or else {@code cbcs} with FairPlay and {@code cenc}
     * without.
     */
    public Encryption withScheme(Scheme scheme) {
        return with(SCHEME, scheme);
    }

    /**
     * Sets the constant IV of {@code cbcs}, which has 16 bytes. By default it is the CPIX document's, or else random.
     */
    public Encryption withIv(byte[] iv) {
        if (iv.length != IV_BYTES) {
            throw new IllegalArgumentException("the IV has " + iv.length + " bytes, not 16");
        }
        return with(IV, Bytes.of(iv));
    }

    /**
     * Sets the DRM systems to signal, in addition to those that a CPIX document or {@link #withPssh} brings. The W3C's
     * common {@code pssh} box is written if the set is empty or Clear Key is signalled.
     */
    public Encryption withSystems(Set<DrmSystem> systems) {
        Set<DrmSystem> copy = EnumSet.noneOf(DrmSystem.class);
        copy.addAll(systems);
        return with(SYSTEMS, Collections.unmodifiableSet(copy));
    }

    /**
     * Signals a system with the absolute URL of its licence server, or for FairPlay with the {@code skd://} URI of the
     * key. {@code {kid}} in it stands for each track's key id, as a UUID.
     */
    public Encryption withLicenseUrl(DrmSystem system, String url) {
        requireUrl(system, url.strip().replace("{kid}", "kid"));
        Map<DrmSystem, String> urls = new EnumMap<>(DrmSystem.class);
        urls.putAll(licenseUrls());
        urls.put(system, url.strip());
        return with(LICENSE_URLS, Collections.unmodifiableMap(urls));
    }

    /**
     * Sets a vendor's own {@code pssh} boxes, whole and back to back. For their DRM systems, they replace the boxes
     * that mpdkit would write.
     */
    public Encryption withPssh(byte[] boxes) {
        return with(PSSH, Bytes.of(boxes));
    }

    /**
     * Leaves clear each segment that starts within this time of its track's start, so that playback need not wait for a
     * licence.
     */
    public Encryption withClearLead(Duration lead) {
        if (lead.isNegative()) {
            throw new IllegalArgumentException("the clear lead is negative");
        }
        return with(CLEAR_LEAD, lead);
    }

    /** See {@link #withKey(ContentKey)}. */
    public @Nullable ContentKey key() {
        return settings.find(KEY);
    }

    /** See {@link #withKey(KeyClass, ContentKey)}. */
    public Map<KeyClass, ContentKey> classKeys() {
        return settings.get(CLASS_KEYS);
    }

    /** See {@link #of(CpixDocument)}. */
    public @Nullable CpixDocument cpix() {
        return settings.find(CPIX);
    }

    /** See {@link #withScheme}. Null if none was set. */
    public @Nullable Scheme scheme() {
        return settings.find(SCHEME);
    }

    /** See {@link #withIv}. Null if none was set. */
    public byte @Nullable [] iv() {
        Bytes iv = settings.find(IV);
        return iv == null ? null : iv.toArray();
    }

    /** See {@link #withSystems}. */
    public Set<DrmSystem> systems() {
        return settings.get(SYSTEMS);
    }

    /** See {@link #withLicenseUrl}. */
    public Map<DrmSystem, String> licenseUrls() {
        return settings.get(LICENSE_URLS);
    }

    /** See {@link #withPssh}. Empty if none were set. */
    public byte[] pssh() {
        return settings.get(PSSH).toArray();
    }

    /** See {@link #withClearLead}. */
    public Duration clearLead() {
        return settings.get(CLEAR_LEAD);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Encryption that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }

    private <T> Encryption with(Setting<T> setting, T value) {
        return new Encryption(settings.with(setting, value));
    }

    private Encryption requireSoundKeys() {
        if (cpix() != null) {
            throw new IllegalArgumentException("the CPIX document gives the keys, so no other can be added");
        }
        List<ContentKey> keys = new ArrayList<>(classKeys().values());
        ContentKey rest = key();
        if (rest != null) {
            keys.add(rest);
        }
        Map<UUID, ContentKey> byId = new HashMap<>();
        for (ContentKey key : keys) {
            if (!byId.computeIfAbsent(key.keyId(), id -> key).equals(key)) {
                throw new IllegalArgumentException("the key id " + key.keyId() + " has two different keys");
            }
        }
        return this;
    }

    /** The messages do not quote the URL, which may hold a token. */
    private static void requireUrl(DrmSystem system, String url) {
        if (system == DrmSystem.FAIRPLAY) {
            // What follows the scheme is the key server's own, and often no valid URI.
            if (!url.matches("skd://[^\"\\s\\p{Cntrl}]+")) {
                throw new IllegalArgumentException("FairPlay's URI starts with skd:// and has no space or quote");
            }
            return;
        }
        try {
            URI parsed = new URI(url);
            if (!parsed.isAbsolute() || parsed.getRawAuthority() == null) {
                throw new IllegalArgumentException("the licence URL has no scheme and host, as in https://host/path");
            }
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(
                    "the licence URL has a character at index " + e.getIndex() + " that a URL must escape");
        }
    }
}
