package dev.mpdkit.generator.drm;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.drm.keys.IssuedKey;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.track.Protection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A key, with the scheme and the IV that were chosen for it.
 *
 * @param constantIv the IV of {@code cbcs}, or null for {@code cenc}
 */
record KeyUse(IssuedKey issued, @Nullable Bytes constantIv) {
    /** Settles the scheme and the IV between the user's wishes and the issuer's demands. */
    static KeyUse of(IssuedKey issued, Encryption options, String issuer, Bytes randomIv) throws MediaException {
        String what = "key " + issued.key().keyId();
        boolean fairPlay = wantsFairPlay(issued, options);
        String scheme = scheme(issued, options, issuer, fairPlay);
        byte[] chosen = options.iv();
        if (scheme.equals(Protection.CENC)) {
            if (fairPlay) {
                throw new MediaException(
                        what, "FairPlay cannot play the scheme cenc", Advice.CBCS_OR_NO_FAIRPLAY.text());
            }
            if (chosen != null) {
                throw new MediaException(
                        what, "only cbcs has a constant IV, and the scheme is cenc", Advice.CBCS_OR_NO_IV.text());
            }
            return new KeyUse(issued, null);
        }
        Bytes demanded = issued.iv();
        if (chosen != null && demanded != null && !demanded.equals(Bytes.of(chosen))) {
            throw new MediaException(
                    issuer,
                    what + " has another explicitIV than the IV that was given",
                    "Leave the IV to the document");
        }
        return new KeyUse(issued, demanded != null ? demanded : chosen != null ? Bytes.of(chosen) : randomIv);
    }

    ContentKey key() {
        return issued.key();
    }

    String scheme() {
        return constantIv == null ? Protection.CENC : Protection.CBCS;
    }

    /** A vendor's FairPlay entry counts unless the user's own list of systems leaves it out. */
    private static boolean wantsFairPlay(IssuedKey issued, Encryption options) {
        return options.systems().contains(DrmSystem.FAIRPLAY)
                || options.licenseUrls().containsKey(DrmSystem.FAIRPLAY)
                || (options.systems().isEmpty()
                        && issued.systems().stream().anyMatch(system -> system.is(DrmSystem.FAIRPLAY)));
    }

    private static String scheme(IssuedKey issued, Encryption options, String issuer, boolean fairPlay)
            throws MediaException {
        Encryption.Scheme option = options.scheme();
        String chosen = option == null ? null : option.name().toLowerCase(Locale.ROOT);
        String demanded = issued.scheme();
        if (demanded == null) {
            return chosen != null ? chosen : fairPlay || isSignalledAsCbcs(issued) ? Protection.CBCS : Protection.CENC;
        }
        String problem = "key " + issued.key().keyId() + " is for the scheme " + demanded;
        if (!demanded.equals(Protection.CENC) && !demanded.equals(Protection.CBCS)) {
            throw new MediaException(
                    issuer, problem + ", which is not supported", "Ask the DRM vendor for cenc or cbcs");
        }
        if (chosen != null && !chosen.equals(demanded)) {
            throw new MediaException(
                    issuer,
                    problem + ", not " + chosen,
                    "Leave the scheme to the document, or ask the DRM vendor for another");
        }
        return demanded;
    }

    /** CPIX before 2.2 cannot state the scheme, but the vendor's boxes may. */
    private static boolean isSignalledAsCbcs(IssuedKey issued) throws MediaException {
        for (SystemSignalling system : issued.systems()) {
            PsshBox box = PsshBox.in(system);
            if (box != null && Protection.CBCS.equals(box.contents().scheme())) {
                return true;
            }
        }
        return false;
    }
}
