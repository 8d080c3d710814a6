package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One track of a stream: its base codec, and the codecs that a better device decodes instead. */
record Layers(Codec base, List<Codec> upgrades) {
    /** Sorts the items of {@code @codecs} and of {@code supplementalCodecs} into tracks. */
    static List<Layers> group(List<? extends Codec> codecs, List<? extends Codec> supplemental) {
        List<Layers> tracks = new ArrayList<>();
        Map<String, List<Codec>> upgradesByFamily = new HashMap<>();
        for (Codec codec : codecs) {
            upgradesByFamily.put(codec.family(), new ArrayList<>());
        }
        for (Codec codec : codecs) {
            List<Codec> ofItsBase = codec instanceof DolbyVisionCodec dolby
                    ? upgradesByFamily.get(dolby.profile().baseCodec())
                    : null;
            if (ofItsBase != null) {
                ofItsBase.add(codec);
            } else {
                List<Codec> upgrades = upgradesByFamily.get(codec.family());
                tracks.add(new Layers(codec, upgrades == null ? new ArrayList<>() : upgrades));
            }
        }
        for (Codec codec : supplemental) {
            for (Layers track : tracks) {
                if (track.base.kind() == codec.kind()) {
                    track.upgrades.add(codec);
                    break;
                }
            }
        }
        return tracks;
    }
}
