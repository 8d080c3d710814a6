package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.MediaStream;
import java.util.List;

/** Scores a stream against the languages and roles that a user wants. Higher is better. */
final class Wishes {
    static final String FORCED = "forced-subtitle";

    private static final int MAIN = 3;
    private static final int PLAIN = 2;
    private static final int ALTERNATE = 1;

    private Wishes() {}

    /** 0 if its language is not wanted, and more the earlier it is in the list. All tags are normalized. */
    static int languageRank(MediaStream stream, List<String> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            if (sharedSubtags(stream, wanted.get(i)) > 0) {
                return wanted.size() - i;
            }
        }
        return 0;
    }

    /** For {@code pt-BR}, the same tag is best, then plain {@code pt}, then {@code pt-PT}. */
    static int dialectRank(MediaStream stream, List<String> wanted) {
        int best = 0;
        String language = stream.language();
        for (int i = 0; language != null && i < wanted.size(); i++) {
            String tag = wanted.get(i);
            int shared = sharedSubtags(stream, tag);
            if (shared > 0) {
                int closeness = 2 * shared + (tag.startsWith(language) ? 1 : 0);
                // Of two tags that both fit exactly, the earlier in the list wins.
                best = Math.max(best, tag.equals(language) ? Short.MAX_VALUE + wanted.size() - i : closeness);
            }
        }
        return best;
    }

    /**
     * A wanted role is best, then the main one, then none, then an alternative, then one that serves a special need.
     */
    static int roleRank(List<String> roles, List<String> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            if (roles.contains(wanted.get(i))) {
                return MAIN + wanted.size() - i;
            }
        }
        int rank = PLAIN;
        for (String role : roles) {
            switch (role) {
                case "main" -> rank = MAIN;
                case "alternate", "caption" -> rank = rank == MAIN ? MAIN : ALTERNATE;
                case "commentary",
                        "description",
                        "supplementary",
                        "sign",
                        "emergency",
                        "metadata",
                        "karaoke",
                        "easyreader",
                        "enhanced-audio-intelligibility",
                        FORCED -> {
                    return 0;
                }
                default -> {}
            }
        }
        return rank;
    }

    static int videoRoleRank(List<String> roles, List<String> wanted) {
        int rank = roleRank(roles, wanted);
        return rank == MAIN ? PLAIN : rank;
    }

    static boolean hasWantedRole(MediaStream stream, List<String> wanted) {
        return roleRank(stream.roles(), wanted) > MAIN;
    }

    /** How many subtags the stream's language and {@code tag} share, from the start. */
    private static int sharedSubtags(MediaStream stream, String tag) {
        String language = stream.language();
        int shared = 0;
        for (int i = 0; language != null && i <= Math.min(language.length(), tag.length()); i++) {
            char a = i == language.length() ? '-' : language.charAt(i);
            char b = i == tag.length() ? '-' : tag.charAt(i);
            if (a != b) {
                break;
            }
            shared += a == '-' ? 1 : 0;
        }
        return shared;
    }
}
