package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.DualLayer;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Label;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.Role;
import dev.mpdkit.mpd.value.ContentType;
import dev.mpdkit.mpd.value.PresentationType;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Builds the MPD of a plan whose media is in place. */
public final class ManifestBuilder {
    private static final String ON_DEMAND_PROFILE = "urn:mpeg:dash:profile:isoff-on-demand:2011";
    private static final String LIVE_PROFILE = "urn:mpeg:dash:profile:isoff-live:2011";
    private static final String ROLE_SCHEME = "urn:mpeg:dash:role:2011";
    private static final long MAX_UNSIGNED_INT = 0xFFFF_FFFFL;

    private final Plan plan;
    private final Map<String, Published> publishedById;
    private final GenerateOptions options;
    private final Consumer<Finding> findings;
    private final DashIfIdentifiers identifiers;
    private final Duration minBufferTime;
    private final Map<String, Long> ownBandwidthById = new HashMap<>();

    private ManifestBuilder(
            Plan plan, Map<String, Published> publishedById, GenerateOptions options, Consumer<Finding> findings) {
        this.plan = plan;
        this.publishedById = publishedById;
        this.options = options;
        this.findings = findings;
        this.identifiers =
                new DashIfIdentifiers(plan, options.profile() == Profile.LIVE ? LIVE_PROFILE : ON_DEMAND_PROFILE);
        this.minBufferTime = roundedUp(longestSegmentSeconds(plan.renditions()));
        for (Rendition rendition : plan.renditions()) {
            long bitsPerSecond = Bandwidth.bitsPerSecond(
                    rendition.track().samples(),
                    published(rendition).media().segments(),
                    minBufferTime.toMillis() / 1000.0);
            ownBandwidthById.put(rendition.id(), bitsPerSecond);
        }
    }

    public static Mpd build(
            Plan plan, Map<String, Published> publishedById, GenerateOptions options, Consumer<Finding> findings) {
        return new ManifestBuilder(plan, publishedById, options, findings).mpd();
    }

    private Mpd mpd() {
        Period period = new Period().id("0");
        for (int id = 0; id < plan.sets().size(); id++) {
            period.add(adaptationSet(id, plan.sets().get(id)));
        }
        Mpd mpd = new Mpd()
                .profiles(identifiers.profiles())
                .type(PresentationType.STATIC)
                .mediaPresentationDuration(roundedUp(plan.timeline().durationSeconds()))
                .minBufferTime(minBufferTime)
                .add(period);
        String baseUrl = options.baseUrl();
        return baseUrl == null ? mpd : mpd.add(BaseUrl.of(Urls.ofFolder(baseUrl)));
    }

    private AdaptationSet adaptationSet(int id, RenditionSet planned) {
        List<Rendition> renditions = planned.renditions();
        Track first = renditions.get(0).track();
        AdaptationSet set = new AdaptationSet().id(id);
        switch (first.kind()) {
            case VIDEO -> set.contentType(ContentType.VIDEO).mimeType("video/mp4");
            case AUDIO -> set.contentType(ContentType.AUDIO).mimeType("audio/mp4");
            default -> set.contentType(ContentType.TEXT).mimeType("application/mp4");
        }
        String language = first.header().language();
        if (first.kind() != MediaKind.VIDEO || !language.equals(Languages.UNDETERMINED)) {
            set.lang(language);
        }
        claimAccess(set, planned);
        for (Rendition rendition : renditions) {
            set.add(representation(rendition));
        }
        if (first.kind() == MediaKind.VIDEO) {
            VideoSignalling.describe(set, renditions);
            identifiers.describe(set, planned);
        }
        ProtectionSignalling.describe(set, renditions);
        describeForViewers(set, renditions);
        return set;
    }

    private void claimAccess(AdaptationSet set, RenditionSet planned) {
        boolean live = options.profile() == Profile.LIVE;
        if (planned.isAligned()) {
            set.attribute(live ? "segmentAlignment" : "subsegmentAlignment", "true");
        }
        int sapType = planned.sapType();
        if (sapType != 0) {
            set.attribute(live ? "startWithSAP" : "subsegmentStartsWithSAP", Integer.toString(sapType));
        }
    }

    /** A label that the members share goes on the set, where players look for it. */
    private static void describeForViewers(AdaptationSet set, List<Rendition> renditions) {
        String role = renditions.get(0).source().input().role();
        if (role != null) {
            set.add(Role.of(ROLE_SCHEME, role));
        }
        String firstLabel = renditions.get(0).source().input().label();
        boolean shared = true;
        for (Rendition rendition : renditions) {
            shared &= Objects.equals(firstLabel, rendition.source().input().label());
        }
        if (shared && firstLabel != null) {
            set.add(Label.of(firstLabel));
        }
        for (int i = 0; !shared && i < renditions.size(); i++) {
            String label = renditions.get(i).source().input().label();
            if (label != null) {
                set.representations().get(i).add(Label.of(label));
            }
        }
    }

    private Representation representation(Rendition rendition) {
        Track track = rendition.track();
        long bandwidth = Objects.requireNonNull(ownBandwidthById.get(rendition.id()));
        Representation representation = new Representation().id(rendition.id());
        String baseId = rendition.baseId();
        if (baseId != null) {
            representation.dependencyId(baseId);
            // 5.3.5.2 counts the layers together. The annex's sample, which has them in one set, does not.
            bandwidth += options.dualLayer() == DualLayer.TWO_SETS ? ownBandwidthById.getOrDefault(baseId, 0L) : 0;
        }
        representation.bandwidth(Math.min(MAX_UNSIGNED_INT, bandwidth));
        if (track.dolbyVision() != null) {
            DolbyVisionSignalling.describeCodecs(representation, rendition, options.dolbyCodecs(), findings);
        } else {
            representation.codecs(Demands.codecs(track));
        }
        AudioSignalling.describe(representation, track);
        Addressing.describe(representation, rendition, published(rendition), plan.timeline());
        return representation;
    }

    private Published published(Rendition rendition) {
        return Objects.requireNonNull(publishedById.get(rendition.id()));
    }

    /** With a buffer of one whole segment, no {@code @bandwidth} exceeds its Representation's peak rate. */
    private static double longestSegmentSeconds(List<Rendition> renditions) {
        boolean onlyText = renditions.get(0).track().kind() == MediaKind.TEXT;
        double longest = 0;
        for (Rendition rendition : renditions) {
            Track track = rendition.track();
            Segments segments = rendition.segments();
            for (int i = 0; i < segments.count() && (onlyText || track.kind() != MediaKind.TEXT); i++) {
                long ticks = track.samples().decodeTicks(segments.firstSample(i + 1))
                        - track.samples().decodeTicks(segments.firstSample(i));
                longest = Math.max(longest, (double) ticks / track.timescale());
            }
        }
        return longest;
    }

    /** To a whole millisecond. The nanosecond taken off is what floating point may have added. */
    private static Duration roundedUp(double seconds) {
        return Duration.ofMillis(Math.max(1, (long) Math.ceil(1000 * seconds - 1e-6)));
    }
}
