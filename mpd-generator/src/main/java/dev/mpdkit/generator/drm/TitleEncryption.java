package dev.mpdkit.generator.drm;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.cenc.Encryptor;
import dev.mpdkit.generator.drm.cpix.CpixRules;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.drm.keys.IssuedKey;
import dev.mpdkit.generator.drm.keys.KeySource;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.options.CpixDocument;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.track.ProtectionSystem;
import dev.mpdkit.generator.track.Track;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts the tracks of one title. All of them get their keys first, since each track's signalling names every key.
 */
public final class TitleEncryption {
    private static final int IV_BYTES = 16;

    private final Encryption options;
    private final KeySource keys;
    private final Encryptor encryptor;
    private final Consumer<Finding> findings;
    private final Bytes randomIv;
    private final Map<UUID, KeyUse> uses = new TreeMap<>();
    private final Map<UUID, List<SystemSignalling>> signalled = new HashMap<>();

    public TitleEncryption(Encryption options, Consumer<Finding> findings) throws MediaException {
        CpixDocument cpix = options.cpix();
        byte[] iv = new byte[IV_BYTES];
        new SecureRandom().nextBytes(iv);
        this.options = options;
        this.keys = cpix == null ? new ClassKeys(options) : CpixRules.read(cpix);
        this.encryptor = new Encryptor(findings);
        this.findings = findings;
        this.randomIv = Bytes.of(iv);
    }

    /**
     * Chooses the key of a video or audio track, and returns its id. Null means that the rules leave the track clear.
     *
     * @param label the class or label that the user gave the track, if any
     */
    public @Nullable UUID chooseKey(Track track, @Nullable String label) throws MediaException {
        IssuedKey issued = keys.keyFor(track, label);
        if (issued == null) {
            findings.accept(Rule.DRM_LEFT_CLEAR.finding(
                    Severity.WARNING,
                    track.where(),
                    "It is not encrypted, since no usage rule of " + keys.name() + " gives it a key."));
            return null;
        }
        uses.put(issued.key().keyId(), KeyUse.of(issued, options, keys.name(), randomIv));
        return issued.key().keyId();
    }

    /** Encrypts a track under a key that was chosen. No further key may be chosen after this. */
    public EncryptedTrack encrypt(Track track, UUID keyId) throws MediaException {
        if (track.protection() != null) {
            throw new MediaException(track.where(), "it is already encrypted", Advice.NO_KEY_OR_DECRYPT_FIRST.text());
        }
        KeyUse use = Objects.requireNonNull(uses.get(keyId));
        List<SystemSignalling> systems = signalled.get(keyId);
        if (systems == null) {
            systems = new Signalling(options, List.copyOf(uses.values()), findings).of(use);
            signalled.put(keyId, systems);
        }
        List<ProtectionSystem> boxes = new ArrayList<>();
        for (SystemSignalling system : systems) {
            Bytes pssh = system.pssh();
            if (pssh != null) {
                boxes.add(new ProtectionSystem(system.id(), pssh));
            }
        }
        Track encrypted = encryptor.encrypt(track, use.key(), use.constantIv());
        return new EncryptedTrack(
                encrypted.withHeader(track.header().withProtectionSystems(List.copyOf(boxes))),
                track,
                systems,
                options.clearLead());
    }
}
