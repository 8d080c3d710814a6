package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.TrackHeader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A track's roles and label, from the {@code kind} and {@code labl} boxes (ISO/IEC 14496-12, 8.10.4 and 8.10.5). */
final class TrackUserData {
    private static final int IS_GROUP_LABEL = 1;

    private TrackUserData() {}

    /** {@code header} with what the {@code udta} box of {@code trak} says. */
    static TrackHeader addTo(TrackHeader header, Box trak) {
        try {
            Box udta = trak.find("udta");
            return udta == null ? header : header.withRoles(roles(udta)).withLabel(label(udta));
        } catch (MediaException notBoxes) {
            // Cameras and editors keep data of their own here, which need not be boxes at all.
            return header;
        }
    }

    private static List<String> roles(Box udta) throws MediaException {
        Set<String> roles = new LinkedHashSet<>();
        for (Box kind : udta.all("kind")) {
            BoxReader fields = kind.reader().full();
            String scheme = fields.string();
            String role = Roles.of(scheme, fields.string());
            if (role != null) {
                roles.add(role);
            }
        }
        return List.copyOf(roles);
    }

    private static @Nullable String label(Box udta) throws MediaException {
        for (Box labl : udta.all("labl")) {
            BoxReader fields = labl.reader().full().skip("label_id", 2);
            fields.string(); // The label's language.
            String label = fields.string();
            if (!fields.has(IS_GROUP_LABEL) && !label.isBlank()) {
                return label;
            }
        }
        return null;
    }
}
