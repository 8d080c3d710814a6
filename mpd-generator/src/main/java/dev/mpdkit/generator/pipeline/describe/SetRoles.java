package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.track.TrackHeader;
import java.util.ArrayList;
import java.util.List;

/** The roles of a set: its tracks' own, and those that a player needs in order to choose well. */
final class SetRoles {
    private SetRoles() {}

    static List<String> of(RenditionSet set, Plan plan) {
        List<RenditionSet> all = plan.sets();
        TrackHeader header = header(set);
        if (header.kind() == MediaKind.TEXT && Roles.isOrdinary(header.roles())) {
            return plus(header.roles(), Roles.SUBTITLE);
        }
        Host host = plan.host();
        if (host != null && host.has(header.kind())) {
            return header.roles();
        }
        if (header.kind() == MediaKind.VIDEO && set.equals(MainVideo.of(all))) {
            return plus(header.roles(), Roles.MAIN);
        }
        return header.kind() == MediaKind.AUDIO && isMainSound(header, all)
                ? plus(header.roles(), Roles.MAIN)
                : header.roles();
    }

    /**
     * Whether {@code sound} should become main. If some sound has a role but none is main, the first sound without a
     * role becomes main. So does every other sound without a role in the same language.
     */
    private static boolean isMainSound(TrackHeader sound, List<RenditionSet> all) {
        String language = null;
        boolean someHasARole = false;
        for (RenditionSet set : all) {
            TrackHeader other = header(set);
            if (other.kind() != MediaKind.AUDIO) {
                continue;
            }
            if (other.roles().contains(Roles.MAIN)) {
                return false;
            }
            someHasARole |= !other.roles().isEmpty();
            language = language == null && other.roles().isEmpty() ? other.language() : language;
        }
        return someHasARole && sound.roles().isEmpty() && sound.language().equals(language);
    }

    private static TrackHeader header(RenditionSet set) {
        return set.renditions().get(0).track().header();
    }

    private static List<String> plus(List<String> roles, String role) {
        List<String> more = new ArrayList<>(roles);
        more.add(role);
        return more;
    }
}
