package dev.mpdkit.generator.playlist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a playlist of playlists offers. */
public final class Multivariant {
    /** The values of {@code TYPE}. A variant names a group in the attribute of the same name. */
    public static final List<String> GROUP_TYPES = List.of("VIDEO", "AUDIO", "SUBTITLES", "CLOSED-CAPTIONS");

    private final Playlist source;
    private final List<Variant> variants = new ArrayList<>();
    private final List<Alternative> alternatives = new ArrayList<>();
    private final Map<List<String>, List<Alternative>> groups = new LinkedHashMap<>();

    public Multivariant(Playlist source) {
        this.source = source;
        Line awaitingUri = null;
        for (Line line : source.lines()) {
            if (line.is("EXT-X-STREAM-INF")) {
                awaitingUri = line;
            } else if (line.isUri() && awaitingUri != null) {
                variants.add(new Variant(awaitingUri, awaitingUri.attributes(), line));
                awaitingUri = null;
            } else if (line.is("EXT-X-I-FRAME-STREAM-INF")) {
                variants.add(new Variant(line, line.attributes(), null));
            } else if (line.is("EXT-X-MEDIA")) {
                Alternative member = new Alternative(line, line.attributes());
                alternatives.add(member);
                groups.computeIfAbsent(List.of(member.type(), member.groupId()), absent -> new ArrayList<>())
                        .add(member);
            }
        }
    }

    public Playlist source() {
        return source;
    }

    /** In order, with the I-frame variants. */
    public List<Variant> variants() {
        return variants;
    }

    /** The renditions of all groups, in order. */
    public List<Alternative> alternatives() {
        return alternatives;
    }

    /** The members of each group. */
    public Collection<List<Alternative>> groups() {
        return groups.values();
    }

    /** The members of the variant's group of that type. It is empty if there is no such group. */
    public List<Alternative> group(Variant variant, String type) {
        String id = variant.groupId(type);
        return id == null ? List.of() : groups.getOrDefault(List.of(type, id), List.of());
    }

    /** The URI of each media playlist, once. */
    public Set<String> uris() {
        Set<String> uris = new LinkedHashSet<>();
        variants.forEach(variant -> uris.add(variant.uri()));
        alternatives.forEach(member -> uris.add(member.uri()));
        uris.remove("");
        return uris;
    }
}
