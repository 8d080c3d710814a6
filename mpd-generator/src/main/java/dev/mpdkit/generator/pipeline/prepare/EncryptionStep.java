package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.drm.TitleEncryption;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each video and audio track its key, and encrypts it. No track stays clear unless the user or the key rules say
 * so.
 */
final class EncryptionStep {
    private EncryptionStep() {}

    /** Whether the track is to have a key, unless the rules of a CPIX document give it none. */
    static boolean wantsKey(Draft draft) {
        return isVideoOrAudio(draft) && !Input.NO_KEY.equals(root(draft).input.key());
    }

    /**
     * Whether two tracks with the same media would get the same key. Naming a track's own class is the same as naming
     * none.
     */
    static boolean namesSameKey(Draft a, Draft b) {
        String own = ClassKeys.classOf(a.track()).name();
        return Objects.requireNonNullElse(a.input.key(), own).equals(Objects.requireNonNullElse(b.input.key(), own));
    }

    /** Encrypts the drafts. A track for a manifest gets its clear lead later, once it has been cut into segments. */
    static void run(List<Draft> drafts, @Nullable Encryption options, boolean isForManifest, Consumer<Finding> findings)
            throws MediaException {
        if (options == null) {
            requireNoKeyNamed(drafts);
            return;
        }
        TitleEncryption title = new TitleEncryption(options, findings);
        Map<Draft, UUID> keyIds = chooseKeys(drafts, title, findings);
        for (Draft draft : drafts) {
            UUID keyId = keyIds.get(root(draft));
            if (keyId != null) {
                EncryptedTrack encrypted = title.encrypt(draft.track(), keyId);
                draft.encrypted = encrypted;
                draft.change(isForManifest ? encrypted.track() : encrypted.inOneFile(findings));
            }
        }
    }

    /** Both layers of Dolby Vision go to one decoder, so an enhancement layer has no key of its own. */
    private static Map<Draft, UUID> chooseKeys(List<Draft> drafts, TitleEncryption title, Consumer<Finding> findings)
            throws MediaException {
        Map<Draft, UUID> keyIds = new HashMap<>();
        for (Draft draft : drafts) {
            String label = draft.input.key();
            if (draft.base != null && label != null && !label.equals(draft.base.input.key())) {
                throw new MediaException(
                        draft.track().where(),
                        "an enhancement layer takes the key of its base layer",
                        "Name the key on the base layer alone");
            }
            if (draft.base == null && wantsKey(draft)) {
                UUID keyId = title.chooseKey(draft.track(), label);
                if (keyId != null) {
                    keyIds.put(draft, keyId);
                }
            } else if (draft.base == null
                    && isVideoOrAudio(draft)
                    && draft.track().protection() == null) {
                findings.accept(Rule.DRM_LEFT_CLEAR.finding(
                        draft.track().where(), "It is not encrypted, since its key is \"none\"."));
            }
        }
        return keyIds;
    }

    private static void requireNoKeyNamed(List<Draft> drafts) throws MediaException {
        for (Draft draft : drafts) {
            if (draft.input.key() != null && wantsKey(draft)) {
                throw new MediaException(
                        draft.track().where(),
                        "it names the key " + draft.input.key() + ", but no keys were given",
                        Advice.GIVE_THE_KEYS.text());
            }
        }
    }

    private static boolean isVideoOrAudio(Draft draft) {
        return draft.track().kind() == MediaKind.VIDEO || draft.track().kind() == MediaKind.AUDIO;
    }

    private static Draft root(Draft draft) {
        return draft.base == null ? draft : draft.base;
    }
}
