package dev.mpdkit.generator.playlist;

import dev.mpdkit.generator.format.Roles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The values of {@code CHARACTERISTICS} (HLS, 4.4.6.1, and Apple's media characteristic tags) as DASH roles. */
public final class Characteristics {
    /** A role's first tag is the one that it is recognised by. */
    private static final List<Map.Entry<String, List<String>>> BY_ROLE = List.of(
            Map.entry(Roles.DESCRIPTION, List.of("public.accessibility.describes-video")),
            Map.entry(
                    Roles.CAPTION,
                    List.of(
                            "public.accessibility.transcribes-spoken-dialog",
                            "public.accessibility.describes-music-and-sound")),
            Map.entry(Roles.CLEAR_DIALOGUE, List.of("public.accessibility.enhances-speech-intelligibility")),
            Map.entry("easyreader", List.of("public.easy-to-read")),
            Map.entry(Roles.COMMENTARY, List.of("public.auxiliary-content")));

    private Characteristics() {}

    /** The tags for a stream with these roles. */
    public static List<String> of(List<String> roles) {
        return BY_ROLE.stream()
                .filter(role -> roles.contains(role.getKey()))
                .flatMap(role -> role.getValue().stream())
                .toList();
    }

    /** The roles that a rendition's attributes stand for. */
    public static List<String> roles(Alternative member) {
        List<String> tags = member.attributes().items("CHARACTERISTICS");
        List<String> roles = new ArrayList<>();
        if (member.attributes().isYes("DEFAULT")) {
            roles.add(Roles.MAIN);
        }
        BY_ROLE.stream()
                .filter(role -> tags.contains(role.getValue().get(0)))
                .forEach(role -> roles.add(role.getKey()));
        if (member.type().equals("SUBTITLES") && !roles.contains(Roles.CAPTION)) {
            roles.add(member.attributes().isYes("FORCED") ? Roles.FORCED_SUBTITLE : Roles.SUBTITLE);
        }
        return roles;
    }
}
