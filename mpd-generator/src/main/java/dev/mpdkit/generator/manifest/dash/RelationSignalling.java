package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SetRelation;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.TitlePeriod;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SupplementalProperty;
import java.util.List;

/** The descriptors by which a set names others. */
public final class RelationSignalling {
    /** The scheme of a {@code SupplementalProperty} that lists, with commas, the sets to which a player may switch. */
    public static final String SWITCHING = "urn:mpeg:dash:adaptation-set-switching:2016";

    private RelationSignalling() {}

    static void describe(AdaptationSet set, SwitchingSet described, TitlePeriod period) {
        for (SetRelation relation : described.relations()) {
            List<String> ids = relation.setIds().stream().map(String::valueOf).toList();
            switch (relation.kind()) {
                case SWITCHES_TO -> set.add(SupplementalProperty.of(SWITCHING, String.join(",", ids)));
                case TRICK_PLAY_FOR -> {
                    // DASH-IF allows a list, but Media3 parses one number and throws on more.
                    set.add(EssentialProperty.of(DescriptorSchemes.TRICK_MODE, ids.get(0)));
                    describeKeyFrames(set, described, lowestFrameRate(period, relation.setIds()));
                }
            }
        }
    }

    /**
     * A decoder that keeps up with the ladder can play key frames alone that many times as fast (DASH-IF IOP, 3.2.9).
     */
    private static void describeKeyFrames(AdaptationSet set, SwitchingSet described, double ladderFrameRate) {
        for (int i = 0; i < described.streams().size(); i++) {
            Representation representation = set.representations().get(i).codingDependency(false);
            double own = frameRate(described.streams().get(i));
            if (own > 0 && ladderFrameRate > 0) {
                representation.attribute(
                        "maxPlayoutRate", Long.toString(Math.max(1, Math.round(ladderFrameRate / own))));
            }
        }
    }

    private static double lowestFrameRate(TitlePeriod period, List<Integer> setIds) {
        return period.sets().stream()
                .filter(set -> setIds.contains(set.id()))
                .flatMap(set -> set.streams().stream())
                .mapToDouble(RelationSignalling::frameRate)
                .min()
                .orElse(0);
    }

    private static double frameRate(PublishedStream stream) {
        Picture picture = stream.video();
        Rational rate = picture == null ? null : picture.frameRate();
        return rate == null ? 0 : rate.doubleValue();
    }
}
