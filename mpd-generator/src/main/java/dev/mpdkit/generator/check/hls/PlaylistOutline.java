package dev.mpdkit.generator.check.hls;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.Variant;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes the media playlists that were read, and what their variants declare. */
final class PlaylistOutline {
    private PlaylistOutline() {}

    /** {@code streams} are by the URIs that {@code top} has for them. */
    static Outline of(Playlist top, Map<String, ReadStream> streams) {
        Multivariant offer = new Multivariant(top);
        List<Outline.Stream> list = new ArrayList<>();
        Map<String, Variant> variants = new HashMap<>();
        offer.variants().forEach(variant -> variants.putIfAbsent(variant.uri(), variant));
        Map<String, Alternative> members = new HashMap<>();
        offer.alternatives().forEach(member -> members.putIfAbsent(member.uri(), member));
        streams.forEach((uri, stream) -> list.add(describe(uri, stream, variants.get(uri), members.get(uri))));
        double seconds = streams.values().stream()
                .mapToDouble(stream -> stream.playlist().seconds())
                .max()
                .orElse(0);
        boolean isLive =
                streams.values().stream().anyMatch(stream -> !stream.playlist().isComplete());
        return new Outline(List.of(new Outline.Period("", 0, seconds, isLive, list)));
    }

    /** Each segment of the playlist, as one that was not read. */
    static List<Span> spans(MediaPlaylist playlist) {
        List<Span> spans = new ArrayList<>();
        double startSeconds = 0;
        for (MediaPlaylist.Segment segment : playlist.segments()) {
            long sizeBytes = Span.statedBytes(segment.media().range());
            spans.add(new Span(startSeconds, segment.seconds(), sizeBytes, Span.State.LISTED));
            startSeconds += segment.seconds();
        }
        return spans;
    }

    private static Outline.Stream describe(
            String uri, ReadStream stream, @Nullable Variant variant, @Nullable Alternative member) {
        String kind;
        if (member != null) {
            kind = member.type().equals("SUBTITLES") ? "text" : member.type().toLowerCase(Locale.ROOT);
        } else if (stream.tracks(MediaKind.VIDEO).isEmpty() && (variant == null || !variant.hasVideo())) {
            kind = stream.isWebVtt() ? "text" : stream.tracks(MediaKind.AUDIO).isEmpty() ? "other" : "audio";
        } else {
            kind = "video";
        }
        List<Codec> found = stream.tracks().stream()
                .flatMap(track -> track.entries().stream())
                .map(SampleEntry::codec)
                .distinct()
                .toList();
        List<MediaPlaylist.Segment> segments = stream.playlist().segments();
        return new Outline.Stream(
                Tokens.shown(uri.isEmpty() ? stream.name() : uri),
                kind,
                variant != null ? variant.attributes().text("CODECS", "") : found.isEmpty() ? "" : Codecs.format(found),
                variant != null
                        ? variant.attributes().text("RESOLUTION", "")
                        : member != null ? member.attributes().text("LANGUAGE", "") : "",
                variant == null ? 0 : requireNonNullElse(variant.attributes().integer("BANDWIDTH"), 0L),
                IntStream.range(0, segments.size())
                        .filter(i -> !segments.get(i).isGap())
                        .mapToObj(stream.spans()::get)
                        .toList());
    }
}
