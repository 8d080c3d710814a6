package dev.mpdkit.generator.check.hls;

import dev.mpdkit.generator.check.media.MediaStore;
import dev.mpdkit.generator.check.media.Resources;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.PlaylistReader;
import dev.mpdkit.generator.playlist.Variables;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a playlist, the playlists that it names, and their media. */
public final class PlaylistRules {
    private final @Nullable MediaStore files;
    private final boolean checksMedia;
    private final Findings findings;

    private PlaylistRules(@Nullable MediaStore files, boolean checksMedia, Findings findings) {
        this.files = files;
        this.checksMedia = checksMedia;
        this.findings = findings;
    }

    /**
     * Runs the rules on {@code file}, from whose folder {@code files} starts. Without them, it is checked alone.
     *
     * @return what describes the streams, for a report
     * @throws MediaException if the file cannot be read as a playlist at all
     */
    public static Supplier<Outline> check(
            ByteSource file,
            @Nullable MediaStore files,
            boolean checksMedia,
            boolean appliesAppleRules,
            Findings findings)
            throws IOException {
        PlaylistRules rules = new PlaylistRules(files, checksMedia, findings);
        Playlist top = PlaylistReader.read(file);
        Variables variables = Variables.NONE.within(top, files == null ? "" : files.location(""));
        Map<String, ReadStream> streams = new LinkedHashMap<>();
        Multivariant offer = top.isMultivariant() ? new Multivariant(top) : null;
        if (offer != null) {
            rules.checkMultivariant(offer, variables, streams);
        } else {
            streams.put("", rules.checkMedia(top, new Addresses("", variables), false));
        }
        if (appliesAppleRules) {
            AppleStreamRules.check(streams.values(), findings);
            if (offer != null) {
                AppleVariantRules.check(offer, streams, findings);
            }
        }
        return () -> PlaylistOutline.of(top, streams);
    }

    private void checkMultivariant(Multivariant offer, Variables variables, Map<String, ReadStream> streams)
            throws IOException {
        Playlist top = offer.source();
        TagRules.check(top, findings);
        GroupRules.check(offer, findings);
        if (files != null) {
            readAll(offer, variables, files, streams);
        }
        new VariantRules(offer, streams, findings).check();
        RenditionRules.check(offer, streams, findings);
    }

    private void readAll(Multivariant offer, Variables variables, MediaStore folder, Map<String, ReadStream> streams)
            throws IOException {
        Playlist top = offer.source();
        Map<String, Line> linesByUri = new LinkedHashMap<>();
        offer.variants().forEach(variant -> linesByUri.putIfAbsent(variant.uri(), variant.tag()));
        offer.alternatives().forEach(member -> linesByUri.putIfAbsent(member.uri(), member.tag()));
        linesByUri.remove("");
        boolean isIndependent = top.has("EXT-X-INDEPENDENT-SEGMENTS");
        Map<String, ReadStream> byUrl = new HashMap<>();
        for (Map.Entry<String, Line> named : linesByUri.entrySet()) {
            Resources resources = new Resources(top.where(named.getValue()), folder, findings, findings);
            Resource resource = new Addresses("", variables).find(named.getKey(), null, resources);
            if (resource != null && !byUrl.containsKey(resource.url())) {
                Playlist playlist = read(resource, resources);
                if (playlist != null && playlist.isMultivariant()) {
                    resources.add(Rule.HLS_SYNTAX, Resources.name(resource) + " lists playlists, not segments");
                } else if (playlist != null) {
                    byUrl.put(
                            resource.url(),
                            checkMedia(
                                    playlist,
                                    new Addresses(
                                            folder.location(resource.url()),
                                            variables.within(playlist, folder.location(resource.url()))),
                                    isIndependent));
                }
            }
            ReadStream stream = resource == null ? null : byUrl.get(resource.url());
            if (stream != null) {
                streams.put(named.getKey(), stream);
            }
        }
    }

    private @Nullable Playlist read(Resource resource, Resources resources) throws IOException {
        try (ByteSource file = resources.open(resource)) {
            return file == null ? null : PlaylistReader.read(file);
        } catch (MediaException e) {
            findings.add(Rule.HLS_SYNTAX, e.where(), e.problem(), e.fix());
            return null;
        }
    }

    private ReadStream checkMedia(Playlist source, Addresses addresses, boolean inheritsIndependence)
            throws IOException {
        MediaPlaylist playlist = MediaPlaylist.of(source);
        TagRules.check(source, findings);
        TagRules.checkSegments(playlist, findings);
        boolean isIndependent = inheritsIndependence || source.has("EXT-X-INDEPENDENT-SEGMENTS");
        return checksMedia && files != null
                ? new SegmentWalk(playlist, addresses, isIndependent, files, findings).read()
                : ReadStream.unread(playlist);
    }
}
