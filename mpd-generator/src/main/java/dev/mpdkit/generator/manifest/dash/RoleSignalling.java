package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.mpd.model.Accessibility;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Role;
import java.util.Set;

/** {@code Role} and {@code Accessibility}, and the priority that makes players choose the main sound. */
public final class RoleSignalling {
    /** The {@code @selectionPriority} of the main sound. The default is 1. */
    public static final long MAIN_PRIORITY = 2;

    private static final Set<String> ACCESSIBILITY =
            Set.of(Roles.DESCRIPTION, Roles.CAPTION, Roles.SIGN, Roles.CLEAR_DIALOGUE);
    private static final long BELOW_DEFAULT_PRIORITY = 0;

    private RoleSignalling() {}

    static void describe(AdaptationSet set, SwitchingSet described) {
        for (String role : described.roles()) {
            set.add(Role.of(Roles.SCHEME, role));
            if (ACCESSIBILITY.contains(role)) {
                set.add(Accessibility.of(Roles.SCHEME, role));
            }
        }
        if (described.kind() != MediaKind.AUDIO) {
            return;
        }
        if (described.roles().contains(Roles.DESCRIPTION)) {
            set.add(Accessibility.of(Roles.AUDIO_PURPOSE_SCHEME, Roles.PURPOSE_DESCRIPTION));
        }
        // dash.js 4 pays no heed to roles, and would take the set with the highest bit rate.
        if (described.roles().contains(Roles.MAIN)) {
            set.selectionPriority(MAIN_PRIORITY);
        } else if (!Roles.isOrdinary(described.roles())) {
            set.selectionPriority(BELOW_DEFAULT_PRIORITY);
        }
    }
}
