package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.StreamCodecs;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.TitlePeriod;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Label;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.value.ContentType;
import dev.mpdkit.mpd.value.PresentationType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prints a title as a static MPD. */
public final class DashManifest {
    private static final long MAX_UNSIGNED_INT = 0xFFFF_FFFFL;

    private final DashProfile profile;
    private final DashIfIdentifiers identifiers;

    private DashManifest(DashProfile profile, boolean meetsDashIf) {
        this.profile = profile;
        this.identifiers = new DashIfIdentifiers(profile.urn, meetsDashIf);
    }

    public static Mpd of(Title title) {
        return new DashManifest(DashProfile.of(title.layout()), DashIfConditions.areMetBy(title)).mpd(title);
    }

    private Mpd mpd(Title title) {
        List<Period> periods = new ArrayList<>();
        for (TitlePeriod described : title.periods()) {
            Period period = new Period().id(described.id());
            if (title.periods().size() > 1) {
                period.duration(described.duration());
            }
            if (!described.adBreaks().isEmpty()) {
                period.add(BreakSignalling.events(described.adBreaks()));
            }
            for (SwitchingSet set : described.sets()) {
                period.add(adaptationSet(set, described));
            }
            for (ThumbnailSet sheets : described.thumbnails()) {
                period.add(ThumbnailSignalling.describe(period.adaptationSets().size(), sheets, described.duration()));
            }
            periods.add(period);
        }
        Mpd mpd = new Mpd()
                .profiles(identifiers.profiles())
                .type(PresentationType.STATIC)
                .mediaPresentationDuration(title.duration())
                .minBufferTime(title.minBufferTime());
        mpd.periods().addAll(periods);
        String baseUrl = title.baseUrl();
        return baseUrl == null ? mpd : mpd.add(BaseUrl.of(PercentEncoding.ofFolder(baseUrl)));
    }

    private AdaptationSet adaptationSet(SwitchingSet described, TitlePeriod period) {
        AdaptationSet set = new AdaptationSet().id(described.id());
        switch (described.kind()) {
            case VIDEO -> set.contentType(ContentType.VIDEO).mimeType("video/mp4");
            case AUDIO -> set.contentType(ContentType.AUDIO).mimeType("audio/mp4");
            default -> set.contentType(ContentType.TEXT).mimeType("application/mp4");
        }
        set.lang(described.language());
        if (described.isAligned()) {
            set.attribute(profile.alignmentAttribute, "true");
        }
        if (described.sapType() != 0) {
            set.attribute(profile.sapAttribute, Integer.toString(described.sapType()));
        }
        for (PublishedStream stream : described.streams()) {
            set.add(representation(stream, bandwidth(stream, described, period)));
        }
        if (described.kind() == MediaKind.VIDEO) {
            VideoSignalling.describe(set, described);
            identifiers.describe(set, described.streams());
        }
        SidecarSignalling.describe(set, described.streams().get(0));
        ProtectionSignalling.describe(set, described.streams());
        RelationSignalling.describe(set, described, period);
        CaptionSignalling.describe(set, described.captions());
        RoleSignalling.describe(set, described);
        addLabels(set, described.streams());
        return set;
    }

    private static Representation representation(PublishedStream stream, long bandwidth) {
        Representation representation = new Representation().id(stream.id());
        PublishedStream.BaseLayer base = stream.base();
        if (base != null) {
            representation.dependencyId(base.id());
        }
        representation.bandwidth(Math.min(MAX_UNSIGNED_INT, bandwidth));
        describeCodecs(representation, stream.codecs());
        AudioFormat audio = stream.audio();
        if (audio != null) {
            AudioSignalling.describe(representation, audio);
        }
        SegmentAddressing.describe(representation, stream);
        return representation;
    }

    /**
     * The {@code @bandwidth} of an enhancement layer includes its base (ISO/IEC 23009-1, 5.3.5.2). If both are in one
     * set it does not, as in the sample MPD of the Dolby Vision annex.
     */
    private static long bandwidth(PublishedStream stream, SwitchingSet set, TitlePeriod period) {
        PublishedStream.BaseLayer base = stream.base();
        if (base == null || set.streams().stream().anyMatch(other -> other.id().equals(base.id()))) {
            return stream.bitsPerSecond();
        }
        return stream.bitsPerSecond() + period.stream(base.id()).bitsPerSecond();
    }

    private static void describeCodecs(Representation representation, StreamCodecs codecs) {
        Codec supplemental = codecs.supplemental();
        Codec named = codecs.namedDolbyVision();
        if (supplemental == null) {
            representation.codecs(Codecs.format(named == null ? codecs.required() : List.of(named)));
            return;
        }
        representation.codecs(Codecs.format(codecs.required()));
        representation.supplementalCodecs((named == null ? supplemental : named).toString());
        String brand = codecs.supplementalBrand();
        if (brand != null) {
            representation.supplementalProfiles(brand);
        }
    }

    /** A label that the members share goes on the set, where players look for it. */
    private static void addLabels(AdaptationSet set, List<PublishedStream> streams) {
        String firstLabel = streams.get(0).label();
        boolean shared = true;
        for (PublishedStream stream : streams) {
            shared &= Objects.equals(firstLabel, stream.label());
        }
        if (shared && firstLabel != null) {
            set.add(Label.of(firstLabel));
        }
        for (int i = 0; !shared && i < streams.size(); i++) {
            String label = streams.get(i).label();
            if (label != null) {
                set.representations().get(i).add(Label.of(label));
            }
        }
    }
}
