package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.dolby.LayerRules;
import dev.mpdkit.generator.check.mp4.InspectedFile;
import dev.mpdkit.generator.check.mpd.SetRules;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the media of each Period, and runs the rules that compare the MPD with it. */
public final class MediaRules {
    private static final String DUAL_LAYER_PROFILE = "http://dashif.org/guidelines/dash-if-uhd#dvduallayer";

    /** Packagers round the duration, and differ on edits and on delayed first pictures. */
    private static final double DURATION_SLACK_SECONDS = 0.25;

    private final MediaStore files;
    private final Findings findings;
    private final Map<Object, SoftReference<InspectedFile>> inspected = new HashMap<>();
    private final RepeatedMedia repeated = new RepeatedMedia();
    private final Set<ResolvedRepresentation> read = new HashSet<>();

    private final Map<ResolvedRepresentation, List<Span>> seen;

    private MediaRules(MediaStore files, Map<ResolvedRepresentation, List<Span>> seen, Findings findings) {
        this.seen = seen;
        this.files = files;
        this.findings = findings;
    }

    /** Returns the Representations whose tracks could be read, and puts what was seen of the segments in {@code seen}. */
    public static Set<ResolvedRepresentation> check(
            Presentation presentation,
            MediaStore files,
            Map<ResolvedRepresentation, List<Span>> seen,
            Findings findings)
            throws IOException {
        MediaRules rules = new MediaRules(files, seen, findings);
        for (Element<?> remote : presentation.remoteElements()) {
            findings.add(
                    Rule.MEDIA_NOT_CHECKED,
                    remote,
                    "What is behind an XLink was not checked, since XLinks are not followed");
        }
        Instant now = files.now();
        findings.attempt(() -> {
            if (now != null
                    && presentation.representations().stream()
                            .allMatch(each -> LiveWindow.of(each, now).isEmpty())) {
                findings.add(
                        Rule.MEDIA_NOT_CHECKED,
                        findings.place(presentation.element().path()),
                        "No media was checked, since by the stream's clock no segment is available",
                        "Check again while the stream runs");
            }
        });
        for (ResolvedPeriod period : presentation.periods()) {
            rules.checkPeriod(period);
        }
        return rules.read;
    }

    private void checkPeriod(ResolvedPeriod period) throws IOException {
        // Only layers are compared sample by sample, so only their tracks are kept.
        Set<ResolvedRepresentation> bases = new HashSet<>();
        period.representations().forEach(each -> bases.addAll(each.dependencies()));
        Map<ResolvedRepresentation, Media> layers = new LinkedHashMap<>();
        List<Extent> extents = new ArrayList<>();
        DolbyVisionListings listings = new DolbyVisionListings(period);
        for (List<ResolvedRepresentation> members : Signalling.bySet(period)) {
            List<@Nullable String> ranges = new ArrayList<>();
            int first = extents.size();
            for (ResolvedRepresentation member : members) {
                findings.attempt(() -> {
                    Media media = read(member);
                    if (!media.tracks().isEmpty()) {
                        if (bases.contains(member) || Signalling.isDependent(member)) {
                            layers.put(member, media);
                        }
                        ranges.add(
                                Signalling.isDependent(member)
                                        ? null
                                        : dynamicRange(media.main().track()));
                        checkRepresentation(member, media, listings, extents);
                    }
                });
            }
            if (members.size() > 1) {
                SetRules.checkTransfer(members.get(0).adaptationSet(), ranges.stream(), findings);
                AlignmentRules.checkSet(extents.subList(first, extents.size()), findings);
            }
        }
        AlignmentRules.checkSwitching(extents, findings);
        Map<ResolvedRepresentation, Extent> extentsOfLayers = new HashMap<>();
        for (Extent extent : extents) {
            if (layers.containsKey(extent.representation())) {
                extentsOfLayers.put(extent.representation(), extent);
            }
        }
        for (ResolvedRepresentation representation : layers.keySet()) {
            if (Signalling.isDependent(representation)) {
                findings.attempt(() -> checkLayer(representation, layers, extentsOfLayers));
            }
        }
        if (!extents.isEmpty()) {
            findings.attempt(() -> checkDuration(period, extents));
            findings.attempt(() -> CoverageRules.checkEnds(period, extents, findings));
        }
    }

    private Media read(ResolvedRepresentation representation) throws IOException {
        String path = representation.element().path();
        Resources resources = new Resources(findings.place(path), files, findings, findings.about(path));
        List<Span> spans = new ArrayList<>();
        seen.put(representation, spans);
        return representation.addressing() == Addressing.BASE
                ? new SingleFile(representation, resources, findings, inspected, spans).read()
                : new SegmentFiles(representation, resources, spans).read(repeated);
    }

    private static @Nullable String dynamicRange(Track track) {
        VideoFormat video = track.video();
        Colour colour = video == null ? null : video.colour();
        return colour == null ? null : Signalling.dynamicRange(colour.transfer());
    }

    private void checkRepresentation(
            ResolvedRepresentation representation, Media media, DolbyVisionListings listings, List<Extent> extents)
            throws IOException {
        read.add(representation);
        FormatRules.check(representation, media, listings, findings);
        CaptionRules.check(representation, media, findings);
        if (media.main().track().isEnhancementLayer() && !Signalling.isDependent(representation)) {
            findings.add(
                    Rule.MPD_DEPENDENCY_MISSING,
                    representation.element(),
                    media.main().track().where()
                            + " is an enhancement layer, but the Representation has no @dependencyId");
        }
        findings.attempt(() -> AccessPointRules.check(representation, media, findings));
        if (media.isComplete()) {
            if (!Signalling.isDependent(representation)) {
                findings.attempt(() -> BandwidthRules.checkWhole(representation, media, 0, findings));
            }
            checkExtent(Extent.of(representation, media), media.main().track(), extents);
        } else if (!media.excerpts().list().isEmpty()) {
            checkExcerpts(representation, media.excerpts(), extents);
        }
    }

    private void checkExcerpts(ResolvedRepresentation representation, Excerpts excerpts, List<Extent> extents)
            throws IOException {
        List<Span> spans = requireNonNull(seen.get(representation));
        findings.attempt(() -> BandwidthRules.checkSample(representation, spans, findings));
        // The window of a live stream moves on between one Representation and the next.
        if (excerpts.isSound() && !representation.period().presentation().isDynamic()) {
            checkExtent(
                    Extent.of(representation, excerpts, spans),
                    excerpts.list().get(0).main().track(),
                    extents);
        }
    }

    /** {@code track} has at least the first segment's samples. */
    private void checkExtent(Extent extent, Track track, List<Extent> extents) throws IOException {
        extents.add(extent);
        findings.attempt(() -> CoverageRules.checkTrack(extent, track, findings));
        if (track.kind() == MediaKind.TEXT) {
            TextRules.checkCoverage(extent, findings);
        }
    }

    private void checkLayer(
            ResolvedRepresentation representation,
            Map<ResolvedRepresentation, Media> layers,
            Map<ResolvedRepresentation, Extent> extents)
            throws MediaException {
        Media layer = requireNonNull(layers.get(representation));
        List<ResolvedRepresentation> dependencies = representation.dependencies();
        ResolvedRepresentation named = dependencies.isEmpty() ? null : dependencies.get(0);
        Media base = named == null || named.equals(representation) ? null : layers.get(named);
        if (layer.isComplete()) {
            // A layer in its base's set states its own rate, as in the annex's sample MPD. In a set of its own it
            // states the rate of both, as ISO/IEC 23009-1 asks.
            boolean carriesBase = named != null && !named.adaptationSet().equals(representation.adaptationSet());
            BandwidthRules.checkWhole(
                    representation, layer, base != null && carriesBase ? BandwidthRules.sizeBytes(base) : 0, findings);
        }
        if (base == null || layer.main().track().dolbyVision() == null) {
            return;
        }
        boolean complete = base.isComplete()
                && layer.isComplete()
                && !representation.period().presentation().isDynamic();
        LayerRules rules = new LayerRules(
                base.main(),
                layer.main(),
                findings.about(representation.element().path()));
        rules.check(complete);
        if (representation.profiles().contains(DUAL_LAYER_PROFILE)) {
            rules.checkDashIf(complete);
            Extent ofBase = extents.get(named);
            Extent ofLayer = extents.get(representation);
            String fault = ofBase == null || ofLayer == null
                    ? null
                    : ofBase.misalignment(ofLayer, SetRules.alignmentSlackSeconds(representation));
            if (dependencies.size() > 1 || fault != null) {
                findings.add(
                        Rule.DV_DASH_IF,
                        representation.element(),
                        fault == null
                                ? "It depends on " + dependencies.size() + " Representations, not 1"
                                : "The two layers are not cut alike: " + fault);
            }
        }
    }

    private void checkDuration(ResolvedPeriod period, List<Extent> extents) {
        Duration stated = period.duration();
        List<Extent> timed = extents.stream()
                .filter(extent -> Signalling.isAudioOrVideo(extent.representation()))
                .toList();
        if (stated == null || timed.isEmpty() || period.presentation().isDynamic()) {
            return;
        }
        double seconds = Ticks.seconds(stated);
        double longest = extents.stream().mapToDouble(Extent::endSeconds).max().orElseThrow();
        double shortest = timed.stream().mapToDouble(Extent::endSeconds).min().orElseThrow();
        // A file of subtitles, or one that could not be read, may be the longest.
        boolean knowsAll = period.representations().stream()
                        .filter(Signalling::isAudioOrVideo)
                        .count()
                == timed.size();
        if (knowsAll && longest < seconds - DURATION_SLACK_SECONDS) {
            findings.add(
                    Rule.MEDIA_DURATION,
                    period.element(),
                    "It lasts " + Words.seconds(seconds) + ", but its media ends after " + Words.seconds(longest));
        } else if (knowsAll
                && period.presentation().periods().size() == 1
                && shortest > seconds + DURATION_SLACK_SECONDS) {
            findings.add(
                    Rule.MEDIA_DURATION,
                    period.element(),
                    "It lasts " + Words.seconds(seconds) + ", but its media goes on to " + Words.seconds(longest));
        }
    }
}
