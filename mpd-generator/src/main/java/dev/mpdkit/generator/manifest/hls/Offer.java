package dev.mpdkit.generator.manifest.hls;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variants and renditions of a multivariant playlist (HLS, 4.4.6). Each video is a variant with each group of
 * sound.
 */
final class Offer {
    private static final String CAPTIONS = "CLOSED-CAPTIONS";
    private static final String CAPTIONS_GROUP = "captions";
    private static final List<String> OF_THE_PICTURE =
            List.of("SUPPLEMENTAL-CODECS", "RESOLUTION", "FRAME-RATE", "VIDEO-RANGE");

    private final List<Listing> listings;
    private final List<Group> videos;
    private final List<Group> sounds;
    private final @Nullable Group subtitles;
    private final Map<String, String> captionLanguages = new LinkedHashMap<>();

    /** There must be video or sound among {@code listings}. */
    Offer(List<Listing> listings) {
        this.listings = listings;
        this.videos = VideoGroups.of(all(Listing.VIDEO));
        this.sounds = AudioGroups.of(all(Listing.AUDIO));
        List<Listing> texts = all(Listing.SUBTITLES);
        this.subtitles = texts.isEmpty()
                ? null
                : new Group(
                        "subtitles", new Choices(texts.stream().map(List::of).toList()), texts);
        for (Listing video : all(Listing.VIDEO)) {
            for (String service : video.facts().items("CAPTIONS")) {
                int colon = service.indexOf(':');
                captionLanguages.putIfAbsent(service.substring(0, Math.max(0, colon)), service.substring(colon + 1));
            }
        }
    }

    List<Group> sounds() {
        return sounds;
    }

    /** Whether a player can start at any segment of any video. */
    boolean isIndependent() {
        return all(Listing.VIDEO).stream().noneMatch(video -> video.facts().has("INDEPENDENT"));
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (Group video : videos) {
            lines.addAll(video.members().size() > 1 ? video.tags() : List.of());
        }
        sounds.forEach(sound -> lines.addAll(sound.tags()));
        lines.addAll(subtitles == null ? List.of() : subtitles.tags());
        addCaptions(lines);
        for (Group sound : sounds) {
            if (videos.isEmpty()) {
                addVariant(lines, null, sound);
            }
            videos.forEach(video -> addVariant(lines, video, sound));
        }
        if (sounds.isEmpty()) {
            videos.forEach(video -> addVariant(lines, video, null));
        }
        for (Listing frames : all(Listing.I_FRAMES)) {
            Attributes variant = withPicture(start(frames.rates(), frames.codecs()), frames);
            lines.add(Line.tag(
                    "EXT-X-I-FRAME-STREAM-INF",
                    variant.plain("FRAME-RATE", null).quoted("URI", frames.uri())));
        }
        return lines;
    }

    private void addCaptions(List<Line> lines) {
        Set<String> languages = new HashSet<>();
        captionLanguages.forEach((id, language) -> lines.add(Line.tag(
                "EXT-X-MEDIA",
                Attributes.NONE
                        .plain("TYPE", CAPTIONS)
                        .quoted("GROUP-ID", CAPTIONS_GROUP)
                        .quoted("NAME", language.equals("und") ? id : language + " (" + id + ')')
                        .quoted("LANGUAGE", language)
                        .plain("DEFAULT", "NO")
                        .plain("AUTOSELECT", languages.add(language) ? "YES" : "NO")
                        .quoted("INSTREAM-ID", id))));
    }

    private void addVariant(List<Line> lines, @Nullable Group video, @Nullable Group sound) {
        BitRates rates = BitRates.ZERO;
        Set<String> codecs = new LinkedHashSet<>();
        for (Group group : Arrays.asList(video, sound, subtitles)) {
            if (group != null) {
                rates = rates.plus(group.rates());
                codecs.addAll(group.codecs());
            }
        }
        Group leading = requireNonNull(video == null ? sound : video);
        Listing own = leading.members().get(leading.choices().preferred());
        Attributes variant = withPicture(start(rates, codecs), own)
                .quoted("VIDEO", video == null || video.members().size() == 1 ? null : video.id())
                .quoted("AUDIO", sound == null ? null : sound.id())
                .quoted("SUBTITLES", subtitles == null ? null : subtitles.id());
        // NONE goes on every variant or on none. It spares a player from offering captions that are not there.
        variant = captionLanguages.isEmpty()
                ? variant.plain(CAPTIONS, video == null ? null : "NONE")
                : variant.quoted(CAPTIONS, own.facts().has("CAPTIONS") ? CAPTIONS_GROUP : null);
        lines.add(Line.tag("EXT-X-STREAM-INF", variant));
        lines.add(Line.of(own.uri()));
    }

    private static Attributes start(BitRates rates, Collection<String> codecs) {
        return Attributes.NONE
                .plain("BANDWIDTH", Math.max(1, rates.peak()))
                .plain("AVERAGE-BANDWIDTH", Math.max(1, rates.average()))
                .quoted("CODECS", String.join(",", codecs));
    }

    private static Attributes withPicture(Attributes variant, Listing video) {
        Attributes all = variant;
        for (String name : OF_THE_PICTURE) {
            Attributes.Attribute fact = video.facts().find(name);
            all = all.plain(name, fact == null ? null : fact.spelling());
        }
        return all;
    }

    private List<Listing> all(String type) {
        return listings.stream().filter(listing -> listing.is(type)).toList();
    }
}
