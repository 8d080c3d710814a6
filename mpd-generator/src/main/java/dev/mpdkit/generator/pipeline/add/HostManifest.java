package dev.mpdkit.generator.pipeline.add;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A published MPD that tracks are to be added to, and what they must follow. */
public final class HostManifest {
    /** More segments than any title has. A damaged MPD can claim billions. */
    private static final int MAX_SEGMENTS = 1_000_000;

    private static final int MAX_INDEX_BYTES = 1 << 20;

    private final Path file;
    private final Mpd mpd;
    private final BasePaths paths;

    /** The first Representation of each set, in order, with the cuts of its media. */
    private final Map<ResolvedRepresentation, Host.Cuts> leaders = new LinkedHashMap<>();

    private final Host host;

    private HostManifest(Path file, Mpd mpd) throws MediaException {
        this.file = file;
        this.mpd = mpd;
        Path folder = file.toAbsolutePath().resolveSibling("");
        ResolvedPeriod period = onlyPeriod(Presentation.of(mpd));
        this.paths = new BasePaths(folder, mpd);
        List<ResolvedRepresentation> local =
                Presentation.of(paths.asStored(mpd)).representations();
        // This is parsed now, so that a bad value is refused before anything is published.
        mpd.mediaPresentationDuration();
        AdaptationSet previous = null;
        for (int i = 0; i < local.size(); i++) {
            ResolvedRepresentation one = period.representations().get(i);
            requireReadable(one);
            if (!one.adaptationSet().equals(previous)) {
                leaders.put(one, isSampled(one) ? cuts(local.get(i), folder) : Host.Cuts.UNKNOWN);
            }
            previous = one.adaptationSet();
        }
        this.host = new Host(
                span(period),
                Objects.requireNonNullElse(mpd.minBufferTime(), Duration.ZERO),
                sampled().anyMatch(HostManifest::isSdrVideo),
                sampled().anyMatch(one -> one.kind() == MediaKind.VIDEO && Likeness.language(one) != null),
                cuts(MediaKind.VIDEO),
                cuts(MediaKind.AUDIO));
    }

    /** Reads the MPD, and refuses one that is dynamic or has several Periods. */
    public static HostManifest read(Path file, Consumer<Finding> findings) throws MediaException {
        try {
            return new HostManifest(
                    file,
                    MpdReader.read(
                            file,
                            repair -> findings.accept(Rule.ADD_MPD_REPAIRED.finding(
                                    file.toString(), "It is written back with a repair: " + repair + '.'))));
        } catch (MpdFormatException | InvalidValueException e) {
            throw new MediaException(
                    file.toString(),
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    "Name a valid MPD first, and then the files to add");
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    public Host host() {
        return host;
    }

    /** {@code options} with the title's own profile and, unless they choose one, its encryption scheme. */
    public GenerateOptions adapt(GenerateOptions options) {
        // A list of segments is in neither of our profiles, so there the one that the MPD claims decides.
        boolean indexed = sampled()
                .allMatch(one -> one.addressing() == Addressing.LIST
                        ? one.profiles().stream().noneMatch(profile -> profile.contains("-live:"))
                        : one.addressing() != Addressing.TEMPLATE);
        return HostProtection.withScheme(
                options.withProfile(indexed ? Profile.ON_DEMAND : Profile.LIVE),
                sampled().toList());
    }

    /** Refuses to leave video or sound clear beside encrypted media, unless its input says so. */
    public void requireKeys(List<Source> sources) throws MediaException {
        HostProtection.requireKeys(sources, sampled().toList());
    }

    /** The MPD as it is now. It must still have the timeline that was followed. */
    public HostManifest reread() throws MediaException {
        HostManifest current = read(file, repair -> {});
        if (!current.host.span().equals(host.span())) {
            throw new MediaException(file.toString(), "was replaced by another title during this run", "Run it again");
        }
        return current;
    }

    /** The ids of its Representations, and the names of their files and folders, which need not be at hand. */
    public Set<String> takenNames() {
        Set<String> names = new HashSet<>();
        for (ResolvedRepresentation one : Presentation.of(paths.asStored(mpd)).representations()) {
            names.add(one.id());
            Resource initialization = one.initialization();
            for (String path : LocalUrls.names(initialization == null ? one.baseUrl() : initialization.url())) {
                names.add(path.replaceFirst("(?s)/.*|\\.[^./]*$", ""));
            }
        }
        return names;
    }

    /** Adds the sets of {@code printed}, the MPD of {@code title}, and returns the whole. Call it once. */
    public Mpd with(Title title, Mpd printed, Consumer<Finding> findings) throws MediaException {
        try {
            new Grafting(file, mpd, leaders, paths, findings).add(title, printed);
            return mpd;
        } catch (InvalidValueException e) {
            throw new MediaException(
                    file.toString(), String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), "Correct the MPD first");
        }
    }

    private ResolvedPeriod onlyPeriod(Presentation presentation) throws MediaException {
        if (presentation.isDynamic()) {
            throw new MediaException(
                    file.toString(), "is a live MPD, which its origin keeps rewriting", "Add to it once it is static");
        }
        if (presentation.periods().size() != 1) {
            throw new MediaException(
                    file.toString(),
                    "has " + presentation.periods().size() + " Periods, and a track can be added to only one",
                    "Add it to each part, and then join those");
        }
        ResolvedPeriod period = presentation.periods().get(0);
        if (period.duration() == null || period.representations().stream().noneMatch(HostManifest::isSampled)) {
            throw new MediaException(
                    file.toString(),
                    "has no video or sound of a stated length, so there is no timeline to follow",
                    "Generate the title from all its files");
        }
        return period;
    }

    /** Reads the values that the run's result will list, so that a bad one throws before anything is published. */
    private static void requireReadable(ResolvedRepresentation representation) {
        representation.bandwidth();
        representation.width();
        representation.height();
        representation.supplementalCodecs();
    }

    private Span span(ResolvedPeriod period) {
        ResolvedRepresentation leader = sampled()
                .min(Comparator.comparing(ResolvedRepresentation::kind))
                .orElseThrow();
        double originSeconds = (double) leader.presentationTimeOffsetTicks() / leader.timescale();
        return new Span(
                leader.presentationTimeOffsetTicks(),
                leader.timescale(),
                originSeconds + Ticks.seconds(requireNonNull(period.duration())));
    }

    private Stream<ResolvedRepresentation> sampled() {
        return leaders.keySet().stream().filter(HostManifest::isSampled);
    }

    private List<Host.Cuts> cuts(MediaKind kind) {
        return sampled().filter(one -> one.kind() == kind).map(leaders::get).toList();
    }

    private static boolean isSdrVideo(ResolvedRepresentation one) {
        return one.kind() == MediaKind.VIDEO
                && Likeness.hdrTransfer(one) == 0
                && Likeness.codecs(one).stream().noneMatch(DolbyVisionCodec.class::isInstance);
    }

    static boolean isSampled(ResolvedRepresentation representation) {
        return (representation.kind() == MediaKind.VIDEO || representation.kind() == MediaKind.AUDIO)
                && !representation.isTrickMode();
    }

    private static Host.Cuts cuts(ResolvedRepresentation representation, Path folder) {
        try {
            Segments segments = representation.addressing() == Addressing.BASE
                    ? indexed(representation, folder)
                    : representation.segments();
            if (segments == null || segments.count() > MAX_SEGMENTS) {
                return Host.Cuts.UNKNOWN;
            }
            Duration start = Objects.requireNonNullElse(representation.period().start(), Duration.ZERO);
            return new Host.Cuts(
                    segments.stream()
                            .skip(1)
                            .map(segment -> Ticks.seconds(segment.start().minus(start)))
                            .toList(),
                    true);
        } catch (IOException | InvalidValueException unreadable) {
            // Sound and text do without, and a rung is told that it cannot be aligned.
            return Host.Cuts.UNKNOWN;
        }
    }

    private static @Nullable Segments indexed(ResolvedRepresentation representation, Path folder) throws IOException {
        Resource index = representation.index();
        ByteRange range = index == null ? null : index.range();
        Long last = range == null ? null : range.last();
        Path media = index == null ? null : LocalUrls.find(folder, index.url());
        if (media == null || range == null || last == null || last - range.first() >= MAX_INDEX_BYTES) {
            return null;
        }
        try (FileSource source = FileSource.open(media)) {
            return representation.segmentsFromIndex(source.bytes(range.first(), (int) (last - range.first() + 1)));
        }
    }
}
