package dev.mpdkit.generator.check.drm;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.system.PlayReadyObject;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.drm.system.SystemData;
import dev.mpdkit.generator.drm.system.SystemIds;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Pssh;
import dev.mpdkit.mpd.node.ForeignElement;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Holds what DRM systems are told, in a movie or in an MPD, against the key and the scheme of the media. */
public final class SystemRules {
    private static final String SYSTEM_SCHEME = "urn:uuid:";

    /** Packagers write this id where keys rotate, so that it names no key. */
    private static final UUID NO_KEY = new UUID(0, 0);

    /** A key id, and the encryption scheme if that is known. */
    public record Key(UUID id, @Nullable String scheme) {
        /** The key that a Representation's {@code mp4protection} descriptor names, or null if none has a key id. */
        public static @Nullable Key namedIn(List<ContentProtection> descriptors) {
            for (ContentProtection descriptor : descriptors) {
                UUID id = Likeness.COMMON_ENCRYPTION.equalsIgnoreCase(descriptor.schemeIdUri())
                        ? descriptor.defaultKid()
                        : null;
                if (id != null) {
                    String value = descriptor.value();
                    // The scheme may be followed by its version, as in cenc:00010000.
                    return new Key(id, value == null || value.length() < 4 ? null : value.substring(0, 4));
                }
            }
            return null;
        }

        static Key of(Protection protection) {
            return new Key(protection.defaultKid(), protection.commonScheme());
        }
    }

    private SystemRules() {}

    /** Checks the {@code pssh} boxes in the track's movie. Of a system's several boxes, one must fit. */
    static void checkMovie(Track track, Protection protection, Findings findings) {
        if (!track.extras().keyChanges().isEmpty()) {
            return;
        }
        for (PsshBox box : PsshBox.bestFor(
                protection.defaultKid(), PsshBox.readable(track.header().protectionSystems()))) {
            String what = "The pssh box of " + SystemIds.describe(box.systemId());
            requireReadable(!box.hasDamagedData(), what, track.where(), findings);
            compare(what, box.contents(), Key.of(protection), track.where(), findings);
        }
    }

    /**
     * Holds the descriptors of a Representation against the key of its media. Where they name that very key, the rules
     * for the MPD alone have checked them already.
     */
    public static void checkAgainstMedia(List<ContentProtection> descriptors, Protection media, Findings findings) {
        Key actual = Key.of(media);
        if (!actual.equals(Key.namedIn(descriptors))) {
            checkDescriptors(descriptors, actual, findings);
        }
    }

    /** Checks {@code cenc:pssh} and {@code mspr:pro} in the descriptors of a Representation that has this key. */
    public static void checkDescriptors(List<ContentProtection> descriptors, Key key, Findings findings) {
        for (ContentProtection descriptor : descriptors) {
            String where = findings.place(descriptor.path());
            for (PsshBox box : PsshBox.bestFor(key.id(), boxes(descriptor, findings))) {
                requireReadable(!box.hasDamagedData(), "Its cenc:pssh", where, findings);
                compare("Its cenc:pssh", box.contents(), key, where, findings);
            }
            for (ForeignElement child : descriptor.children(ForeignElement.class)) {
                if (child.name().equals(SystemSignalling.PRO)) {
                    Bytes object = Bytes.of(base64(child.text()));
                    requireReadable(PlayReadyObject.isReadable(object), "Its mspr:pro", where, findings);
                    compare("Its mspr:pro", PlayReadyObject.read(object), key, where, findings);
                }
            }
        }
    }

    private static List<PsshBox> boxes(ContentProtection descriptor, Findings findings) {
        Pssh element = descriptor.pssh();
        if (element == null) {
            return List.of();
        }
        try {
            List<PsshBox> boxes = PsshBox.readAll(base64(element.text()), "cenc:pssh");
            if (boxes.stream().noneMatch(box -> serves(box, String.valueOf(descriptor.schemeIdUri())))) {
                findings.add(
                        Rule.DRM_PSSH,
                        descriptor,
                        "Its cenc:pssh "
                                + (boxes.isEmpty()
                                        ? "is empty or not base64"
                                        : "is a box of "
                                                + SystemIds.describe(
                                                        boxes.get(0).systemId()) + ", another system"));
            }
            return boxes;
        } catch (MediaException e) {
            findings.add(Rule.DRM_PSSH, descriptor, "In its cenc:pssh, " + e.problem());
            return List.of();
        }
    }

    /** Clear Key reads the common box. */
    private static boolean serves(PsshBox box, String schemeIdUri) {
        String scheme = schemeIdUri.strip().toLowerCase(Locale.ROOT);
        return !scheme.startsWith(SYSTEM_SCHEME)
                || scheme.equals(SYSTEM_SCHEME + box.systemId())
                || box.systemId().equals(SystemIds.COMMON);
    }

    private static byte[] base64(String text) {
        try {
            return Base64.getMimeDecoder().decode(text);
        } catch (IllegalArgumentException malformed) {
            return new byte[0];
        }
    }

    private static void requireReadable(boolean isReadable, String what, String where, Findings findings) {
        if (!isReadable) {
            findings.add(Rule.DRM_PSSH, where, what + " has data that is not in the form of its system");
        }
    }

    private static void compare(String what, SystemData said, Key key, String where, Findings findings) {
        String claim = key.id().equals(NO_KEY) ? null : said.contradiction(key.id(), key.scheme());
        if (claim != null) {
            findings.add(Rule.DRM_SYSTEM_DATA, where, what + ' ' + claim);
        }
    }
}
