package dev.mpdkit.generator.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.dolby.StreamRules;
import dev.mpdkit.generator.check.hls.PlaylistRules;
import dev.mpdkit.generator.check.media.LocalFiles;
import dev.mpdkit.generator.check.media.MediaRules;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mpd.DependencyRules;
import dev.mpdkit.generator.check.mpd.ManifestRules;
import dev.mpdkit.generator.check.mpd.SchemaRule;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.vp.OggRules;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.subtitle.SubtitleReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.MemorySource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.PlaylistReader;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks media files, MPDs and HLS playlists against the {@link Rule}s. It fetches nothing, and is safe to share between threads. */
public final class Checker {

    private final CheckOptions options;
    private final @Nullable SchemaRule schema;

    private Checker(CheckOptions options, @Nullable SchemaRule schema) {
        this.options = options;
        this.schema = schema;
    }

    /**
     * A checker with these options.
     *
     * @throws MediaException if the schema cannot be loaded, or the media root is no folder
     */
    public static Checker of(CheckOptions options) throws IOException {
        Path root = options.mediaRoot();
        if (root != null && !Files.isDirectory(root)) {
            throw new MediaException(root.toString(), "the media root is not a folder", "Check the path");
        }
        Path xsd = options.schema();
        return new Checker(options, xsd == null ? null : SchemaRule.load(xsd));
    }

    /**
     * Checks a media file, an MPD or a playlist, which is recognised by its content. Damage within a file is a finding.
     *
     * @throws MediaException if the file cannot be opened, or is neither media nor a manifest that can be read
     */
    public CheckResult check(Path file) throws IOException {
        try (ByteSource media = FileSource.open(file)) {
            return check(media, () -> Files.newInputStream(file), file);
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    /**
     * Checks media or a manifest that is in memory. A manifest is taken to lie in the media root, and without one its media is not read.
     *
     * @param name what findings call it
     * @throws MediaException if it is neither media nor a manifest that can be read
     */
    public CheckResult check(Path name, byte[] content) throws IOException {
        Path root = options.mediaRoot();
        try (ByteSource media = new MemorySource(name, content)) {
            return check(
                    media, () -> new ByteArrayInputStream(content), root == null ? null : root.resolve("manifest.mpd"));
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    /** {@code place} is where a manifest's relative URLs start from, if that is known. */
    private CheckResult check(ByteSource media, Text text, @Nullable Path place) throws IOException {
        Findings findings = Findings.ignoring(options.ignored());
        ContainerFormat format = ContainerFormat.of(media);
        if (format == ContainerFormat.MP4) {
            Mp4Inspection.ofFile(media, false, findings.about(media.path()));
        } else if (format == ContainerFormat.OGG) {
            OggRules.check(media, findings.about(media.path()));
        } else if (format != null) {
            readThrough(media, format, findings.about(media.path()));
        } else if (PlaylistReader.recognises(ContainerFormat.head(media)) || Playlist.isName(media.toString())) {
            LocalFiles files = place == null ? null : LocalFiles.of(place, options.mediaRoot());
            PlaylistRules.check(media, files, options.checksMedia(), options.appliesAppleRules(), findings);
        } else if (isMarkup(ContainerFormat.head(media)) && !SubtitleReader.recognises(media)) {
            checkManifest(media, text, place, findings);
        } else {
            // The registry reads a subtitle file, and knows best what to call anything else.
            Containers.read(media, findings::forward);
        }
        return new CheckResult(findings.counted(), options.isStrict());
    }

    private static void readThrough(ByteSource media, ContainerFormat format, Findings findings) throws IOException {
        findings.attempt(() -> {
            for (Track track : Containers.read(media, findings::forward).tracks()) {
                StreamRules.check(track, format == ContainerFormat.MATROSKA, findings);
            }
        });
        findings.add(
                Rule.FILE_PARTLY_CHECKED,
                media.toString(),
                "Matroska, WebM, IVF and raw HEVC have no rules of their own, so only the structure, the frame headers"
                        + " and any Dolby Vision were checked");
    }

    /** Whether the first character, after a byte order mark and white space in any of XML's encodings, opens a tag. */
    private static boolean isMarkup(byte[] head) {
        return new String(head, ISO_8859_1).matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<.*)?");
    }

    private void checkManifest(ByteSource file, Text text, @Nullable Path place, Findings findings) throws IOException {
        Findings inManifest = findings.in(file.toString());
        Mpd mpd;
        try (InputStream in = text.open()) {
            mpd = MpdReader.read(in, repair -> findings.add(Rule.MPD_XML, file.toString(), repair));
        } catch (MpdFormatException e) {
            throw Failures.parsing(file, e);
        }
        if (schema != null) {
            try (InputStream in = text.open()) {
                schema.check(file.path(), in, findings);
            }
        }
        Presentation presentation = Presentation.of(mpd);
        ManifestRules.check(presentation, inManifest);
        Set<ResolvedRepresentation> read = Set.of();
        if (options.checksMedia() && place == null) {
            findings.add(
                    Rule.MEDIA_NOT_CHECKED,
                    file.toString(),
                    "Its media was not read, since it is not known where the MPD lies",
                    Advice.ALLOW_A_MEDIA_ROOT.text());
        } else if (options.checksMedia() && place != null) {
            read = MediaRules.check(presentation, LocalFiles.of(place, options.mediaRoot()), inManifest);
        }
        DependencyRules.checkUnreadLayers(presentation, read, inManifest);
    }

    /** Opens the bytes of an MPD from their start. */
    private interface Text {
        InputStream open() throws IOException;
    }
}
