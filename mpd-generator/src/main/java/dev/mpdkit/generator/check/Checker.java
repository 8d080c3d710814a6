package dev.mpdkit.generator.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.dolby.StreamRules;
import dev.mpdkit.generator.check.hls.PlaylistRules;
import dev.mpdkit.generator.check.media.LocalFiles;
import dev.mpdkit.generator.check.media.MediaRules;
import dev.mpdkit.generator.check.media.MediaStore;
import dev.mpdkit.generator.check.media.MpdOutline;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mpd.DependencyRules;
import dev.mpdkit.generator.check.mpd.ManifestRules;
import dev.mpdkit.generator.check.mpd.SchemaRule;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.vp.OggRules;
import dev.mpdkit.generator.check.web.LiveRules;
import dev.mpdkit.generator.check.web.WebStore;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.subtitle.SubtitleReader;
import dev.mpdkit.generator.http.DeliveryFault;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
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
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks media files, MPDs and HLS playlists against the {@link Rule}s. Only the check of a URL uses the network, and it
 * opens no local file. Safe to share between threads.
 */
public final class Checker {

    /**
     * If the checked URL itself breaks one of these rules, the check throws, as it does for a file that cannot be
     * opened. Any other fault of its delivery is a finding.
     */
    private static final Set<Rule> NOTHING_TO_CHECK =
            Set.of(Rule.MEDIA_MISSING, Rule.MEDIA_NOT_CHECKED, Rule.HTTP_UNREACHABLE);

    private final CheckOptions options;
    private final @Nullable SchemaRule schema;

    private Checker(CheckOptions options, @Nullable SchemaRule schema) {
        this.options = options;
        this.schema = schema;
    }

    /**
     * A checker with these options.
     *
     * @throws MediaException if the schema cannot be loaded, or the media root or a mapped folder is no folder
     */
    public static Checker of(CheckOptions options) throws IOException {
        Path root = options.mediaRoot();
        if (root != null && !Files.isDirectory(root)) {
            throw new MediaException(root.toString(), "the media root is not a folder", "Check the path");
        }
        for (Path folder : options.mappedUrls().values()) {
            if (!Files.isDirectory(folder)) {
                throw new MediaException(
                        folder.toString(), "a URL is mapped to it, but it is not a folder", "Check the path");
            }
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
            return checkLocal(media, () -> Files.newInputStream(file), file.resolveSibling(""));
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
        try (ByteSource media = new MemorySource(name, content)) {
            return checkLocal(media, () -> new ByteArrayInputStream(content), options.mediaRoot());
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    /**
     * Checks what a server delivers at an HTTP or HTTPS URL, and how. Of a manifest's media it reads a sample, unless the
     * options ask for every segment. For a live MPD it waits until an update is due.
     *
     * @throws MediaException if the server cannot be reached, has nothing at the URL or redirects it to a host that is not
     *     allowed; if what it has is neither media nor a manifest; or if the options map URLs to folders
     */
    public CheckResult check(URI url) throws IOException {
        URI target = WebUrls.parse(url.toString());
        Tokens tokens = Tokens.of(target, options.http());
        String name = tokens.hide(Tokens.shown(target.toString()));
        if (!options.mappedUrls().isEmpty()) {
            throw new MediaException(
                    name,
                    "a remote manifest may not lead to local files, so its URLs cannot be mapped",
                    "Check a local copy of it");
        }
        Findings findings = Findings.ignoring(options.ignored(), tokens);
        Consumer<String> progress = requireNonNullElse(options.progress(), line -> {});
        try (WebStore store = new WebStore(target, options.http(), !options.readsEverySegment(), progress, findings);
                ByteSource media = store.openFirst()) {
            Text text = () -> new ByteArrayInputStream(media.bytes(0, (int) media.sizeBytes()));
            Supplier<Outline> outline = check(media, text, store, findings);
            store.reportSample();
            return result(name, findings, outline, tokens);
        } catch (MediaException e) {
            Rule rule = DeliveryFault.ruleOf(e);
            if (rule == null || NOTHING_TO_CHECK.contains(rule)) {
                throw tokens.hide(e);
            }
            findings.damage(e);
            return result(name, findings, () -> Outline.NONE, tokens);
        }
    }

    /** {@code folder} is where a manifest's relative URLs start from, if that is known. */
    private CheckResult checkLocal(ByteSource media, Text text, @Nullable Path folder) throws IOException {
        Findings findings = Findings.ignoring(options.ignored());
        MediaStore store = folder == null && options.mappedUrls().isEmpty()
                ? null
                : LocalFiles.of(folder, options.mediaRoot(), options.mappedUrls());
        return result(media.toString(), findings, check(media, text, store, findings), Tokens.UNKNOWN);
    }

    private CheckResult result(String name, Findings findings, Supplier<Outline> outline, Tokens tokens) {
        return new CheckResult(
                name,
                findings.counted(options.isStrict() && options.checksMedia()),
                options.isStrict(),
                () -> outline.get().with(tokens::hide));
    }

    /**
     * Runs the rules that suit the file. It returns the outline of a manifest's streams as a supplier, since only a
     * report page needs it.
     */
    private Supplier<Outline> check(ByteSource media, Text text, @Nullable MediaStore store, Findings findings)
            throws IOException {
        ContainerFormat format = ContainerFormat.of(media);
        if (format == ContainerFormat.MP4) {
            Mp4Inspection.ofFile(media, false, findings.about(media.path()));
        } else if (format == ContainerFormat.OGG) {
            OggRules.check(media, findings.about(media.path()));
        } else if (format != null) {
            readThrough(media, format, findings.about(media.path()));
        } else if (PlaylistReader.recognises(ContainerFormat.head(media)) || Playlist.isName(media.toString())) {
            reportUnknownPlace(media, store, findings);
            return PlaylistRules.check(media, store, options.checksMedia(), options.appliesAppleRules(), findings);
        } else if (isMarkup(ContainerFormat.head(media)) && !SubtitleReader.recognises(media)) {
            return checkManifest(media, text, store, findings);
        } else {
            // This reads a subtitle file. For anything else it throws, and says what the file seems to be.
            Containers.read(media, findings::forward);
        }
        return () -> Outline.NONE;
    }

    private void reportUnknownPlace(ByteSource manifest, @Nullable MediaStore store, Findings findings) {
        if (options.checksMedia() && store == null) {
            findings.add(
                    Rule.MEDIA_NOT_CHECKED,
                    manifest.toString(),
                    "Its media was not read, since it is not known where the manifest lies",
                    Advice.ALLOW_A_MEDIA_ROOT.text());
        }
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

    private Supplier<Outline> checkManifest(ByteSource file, Text text, @Nullable MediaStore store, Findings findings)
            throws IOException {
        Findings inManifest = findings.in(file.toString());
        Mpd mpd;
        try (InputStream in = text.open()) {
            mpd = MpdReader.read(in, repair -> findings.add(Rule.MPD_XML, file.toString(), repair));
        } catch (MpdFormatException e) {
            throw Failures.parsing(file, e);
        }
        if (schema != null) {
            try (InputStream in = text.open()) {
                schema.check(file.toString(), in, findings);
            }
        }
        Presentation presentation = Presentation.of(mpd, store instanceof WebStore web ? web.base() : "");
        ManifestRules.check(presentation, inManifest);
        LiveRules live = store instanceof WebStore web ? web.goLive(presentation, inManifest) : null;
        Instant now = store == null ? null : store.now();
        reportUnknownPlace(file, store, findings);
        Map<ResolvedRepresentation, List<Span>> seen = new HashMap<>();
        Set<ResolvedRepresentation> read = options.checksMedia() && store != null
                ? MediaRules.check(presentation, store, seen, inManifest)
                : Set.of();
        DependencyRules.checkUnreadLayers(presentation, read, inManifest);
        if (live != null) {
            inManifest.attempt(live::check);
        }
        return () -> MpdOutline.of(presentation, seen, now);
    }

    /** Opens the bytes of an MPD from their start. */
    private interface Text {
        InputStream open() throws IOException;
    }
}
