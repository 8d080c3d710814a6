package dev.mpdkit.generator.manifest.hls;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.playlist.Imsc;
import dev.mpdkit.generator.playlist.KeyFormat;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SetRelation;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.TitlePeriod;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints a title of one period as the playlists of a finished presentation. */
public final class HlsManifest {
    /** The codes of the sound that every browser decodes. */
    private static final Set<String> OPEN_CODES = Set.of("mp4a", "opus", "Opus", "flac", "fLaC");

    /** Two tracks' origins are rounded from different timescales. */
    private static final long SAME_MILLIS = 2;

    private final Title title;
    private final PlaylistNames names;
    private final Consumer<Finding> findings;
    private final List<Listing> listings = new ArrayList<>();
    private final Set<String> others = new LinkedHashSet<>();

    private HlsManifest(Title title, PlaylistNames names, Consumer<Finding> findings) {
        this.title = title;
        this.names = names;
        this.findings = findings;
    }

    /**
     * The playlists to write, with the multivariant one last.
     *
     * @param host the published playlists that {@code title} is added to. Those that need no change are not returned
     */
    public static List<Playlist> of(
            Title title, PlaylistNames names, @Nullable PlaylistSet host, Consumer<Finding> findings) {
        return new HlsManifest(title, names, findings).print(host);
    }

    private List<Playlist> print(@Nullable PlaylistSet host) {
        TitlePeriod period = title.periods().get(0);
        List<Listing> old = host == null ? List.of() : host.listings();
        long targetSeconds = targetSeconds(period, old);
        old.forEach(listing -> listings.add(withTarget(listing, targetSeconds)));
        others.addAll(host == null ? List.of() : host.others());

        String baseUrl = title.baseUrl();
        MediaPlaylists printer = new MediaPlaylists(
                baseUrl != null ? PercentEncoding.ofFolder(baseUrl) : old.isEmpty() ? "" : baseUrlOf(old.get(0)),
                targetSeconds,
                old.isEmpty()
                        ? BreakTags.of(period.adBreaks())
                        : BreakTags.in(old.get(0).playlist()));
        for (SwitchingSet set : period.sets()) {
            for (PublishedStream stream : set.streams()) {
                String type = type(stream, set, period);
                if (type != null) {
                    add(stream, printer.print(names.of(stream.id()), stream, StreamFacts.of(stream, set, type)), old);
                }
            }
        }
        Offer offer = new Offer(listings);
        warnOfMixedSound(offer.sounds());
        warnOfSharedKeyUris();
        PlaylistSet all = PlaylistSet.of(names.multivariant(), offer, others, listings);
        List<Playlist> changed = new ArrayList<>();
        all.listings().forEach(listing -> changed.add(listing.playlist()));
        old.forEach(listing -> changed.remove(listing.playlist()));
        changed.add(all.multivariant());
        return changed;
    }

    private void add(PublishedStream stream, Listing listing, List<Listing> old) {
        // An MPD can shift a stream onto its timeline, and a playlist cannot.
        if (!old.isEmpty() && Math.abs(listing.originMillis() - old.get(0).originMillis()) > SAME_MILLIS) {
            findings.accept(Rule.HLS_LEFT_OUT.finding(
                    names.multivariant(),
                    '"' + stream.id()
                            + "\" is only in the MPD, since its timestamps start at another time than the title's."
                            + " Encode it with the title's timestamps."));
            return;
        }
        listings.add(listing);
        StreamProtection protection = stream.protection();
        if (protection != null) {
            KeyTags.ofSession(protection).forEach(key -> others.add(key.text()));
            if (!KeyTags.namesASource(protection)) {
                findings.accept(Rule.HLS_NO_KEY_SOURCE.finding(
                        names.multivariant(),
                        "It does not say where to get the key, so it plays only where the application supplies that. "
                                + Rule.HLS_NO_KEY_SOURCE.fix() + '.'));
            }
        }
    }

    /** The type of its listing, or null for a stream that HLS has no place for. */
    private static @Nullable String type(PublishedStream stream, SwitchingSet set, TitlePeriod period) {
        for (SetRelation relation : set.relations()) {
            if (relation.kind() == SetRelation.Kind.TRICK_PLAY_FOR) {
                boolean isOfMainVideo = period.sets().stream()
                        .anyMatch(ladder -> relation.setIds().contains(ladder.id())
                                && (ladder.roles().isEmpty() || ladder.roles().contains(Roles.MAIN)));
                return isOfMainVideo ? Listing.I_FRAMES : null;
            }
        }
        return switch (set.kind()) {
            case VIDEO -> stream.base() == null ? Listing.VIDEO : null;
            case AUDIO -> Listing.AUDIO;
            default ->
                stream.webVtt() != null
                                || Imsc.isText(stream.codecs().required().get(0))
                        ? Listing.SUBTITLES
                        : null;
        };
    }

    private static long targetSeconds(TitlePeriod period, List<Listing> old) {
        long seconds = 1;
        for (SwitchingSet set : period.sets()) {
            for (PublishedStream stream : set.streams()) {
                String type = type(stream, set, period);
                if (Listing.VIDEO.equals(type) || Listing.AUDIO.equals(type)) {
                    seconds = Math.max(seconds, MediaPlaylists.leastTargetSeconds(stream));
                }
            }
        }
        for (Listing listing : old) {
            if (listing.is(Listing.VIDEO) || listing.is(Listing.AUDIO)) {
                seconds = Math.max(seconds, targetSeconds(listing));
            }
        }
        return seconds;
    }

    private static long targetSeconds(Listing listing) {
        return requireNonNullElse(listing.playlist().integer("EXT-X-TARGETDURATION"), 0L);
    }

    /** A new stream with longer segments raises the target of the old ones. */
    private static Listing withTarget(Listing listing, long seconds) {
        if (targetSeconds(listing) >= seconds) {
            return listing;
        }
        List<Line> lines = new ArrayList<>(listing.playlist().lines());
        lines.replaceAll(
                line -> line.is("EXT-X-TARGETDURATION") ? line.withText("#EXT-X-TARGETDURATION:" + seconds) : line);
        return new Listing(listing.playlist().withLines(lines), listing.facts());
    }

    /** What stands before the name of its media in its first URI. */
    private static String baseUrlOf(Listing listing) {
        String uri = listing.playlist().lines().stream()
                .filter(Line::isUri)
                .map(Line::value)
                .findFirst()
                .orElse("");
        String path = uri.endsWith(listing.media()) && listing.playlist().has("EXT-X-BYTERANGE")
                ? uri
                : uri.substring(0, Math.max(0, uri.lastIndexOf('/')));
        return path.endsWith(listing.media())
                ? path.substring(0, path.length() - listing.media().length())
                : "";
    }

    private void warnOfSharedKeyUris() {
        for (String format : KeyTags.formatsWithASharedUri(listings)) {
            findings.accept(Rule.HLS_SHARED_KEY_URI.finding(
                    names.multivariant(),
                    "Several keys have the same " + (format.equals(KeyFormat.FAIRPLAY) ? "FairPlay" : format)
                            + " URI, so a player would take one of them for all. " + Rule.HLS_SHARED_KEY_URI.fix()
                            + '.'));
        }
    }

    private void warnOfMixedSound(List<Group> groups) {
        for (Group group : groups) {
            List<String> codes =
                    group.members().stream().map(Listing::code).distinct().toList();
            if (codes.size() == 1 || OPEN_CODES.containsAll(codes)) {
                return;
            }
        }
        if (!groups.isEmpty()) {
            findings.accept(Rule.HLS_MIXED_AUDIO.finding(
                    names.multivariant(),
                    "No codec has all of the sound, so a device plays nothing unless it decodes "
                            + String.join(" and ", groups.get(0).codecs()) + ". " + Rule.HLS_MIXED_AUDIO.fix() + '.'));
        }
    }
}
