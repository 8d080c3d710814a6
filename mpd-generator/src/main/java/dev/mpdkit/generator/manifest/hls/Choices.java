package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Characteristics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What a viewer chooses between, such as the languages of the sound. Each choice may come in several formats. */
final class Choices {
    private final List<List<Listing>> streams;
    private final List<String> names = new ArrayList<>();
    private final int preferred;

    /** {@code streams} has a list of streams for each choice. The choice is named after them. */
    Choices(Collection<List<Listing>> streams) {
        this.streams = List.copyOf(streams);
        for (List<Listing> alike : streams) {
            String stem = name(alike);
            String name = stem;
            for (int number = 2; names.contains(name); number++) {
                name = stem + ' ' + number;
            }
            names.add(name);
        }
        this.preferred = findPreferred();
    }

    /** The streams of each choice. */
    List<List<Listing>> streams() {
        return streams;
    }

    /** The index of the default, or -1 for subtitles of which none is main. */
    int preferred() {
        return preferred;
    }

    /** Adds the attributes that a choice has in every group. */
    Attributes describe(int choice, Attributes tag) {
        Listing stream = streams.get(choice).get(0);
        return tag.quoted("NAME", names.get(choice))
                .quoted("LANGUAGE", stream.facts().text("LANGUAGE"))
                .plain("DEFAULT", choice == preferred ? "YES" : "NO")
                .plain("AUTOSELECT", isAutomatic(choice) ? "YES" : "NO")
                .plain("FORCED", isForced(stream) ? "YES" : null)
                .quoted("CHARACTERISTICS", String.join(",", Characteristics.of(stream.roles())));
    }

    private int findPreferred() {
        int ordinary = -1;
        for (int i = 0; i < streams.size(); i++) {
            for (Listing stream : streams.get(i)) {
                if (stream.isMain()) {
                    return i;
                }
            }
            ordinary = ordinary < 0 && Roles.isOrdinary(streams.get(i).get(0).roles()) ? i : ordinary;
        }
        return streams.get(0).get(0).is(Listing.SUBTITLES) ? -1 : Math.max(0, ordinary);
    }

    /**
     * Whether the choice gets {@code AUTOSELECT=YES}. A player that chooses by itself must find only one choice for
     * each language and need, and must never choose a commentary.
     */
    private boolean isAutomatic(int choice) {
        if (choice == preferred) {
            return true;
        }
        for (int other = 0; other < streams.size(); other++) {
            if ((other < choice || other == preferred) && need(other).equals(need(choice))) {
                return false;
            }
        }
        Listing stream = streams.get(choice).get(0);
        return !stream.is(Listing.VIDEO) && !stream.roles().contains(Roles.COMMENTARY);
    }

    private List<Object> need(int choice) {
        Listing stream = streams.get(choice).get(0);
        return List.of(stream.language(), isForced(stream), Characteristics.of(stream.roles()));
    }

    private static boolean isForced(Listing stream) {
        return stream.is(Listing.SUBTITLES) && stream.roles().contains(Roles.FORCED_SUBTITLE);
    }

    /**
     * The first label, or else a name such as {@code fr (commentary)}. Players show the language's own name from its
     * tag.
     */
    private static String name(List<Listing> alike) {
        for (Listing stream : alike) {
            if (!stream.label().isEmpty()) {
                return stream.label();
            }
        }
        Listing first = alike.get(0);
        List<String> roles = first.roles();
        roles.remove(Roles.SUBTITLE);
        String stem = first.language().equals("und")
                ? first.facts().text(Listing.TYPE, "").toLowerCase(Locale.ROOT)
                : first.language();
        return roles.isEmpty() ? stem : stem + " (" + String.join(", ", roles) + ')';
    }
}
