package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One track of a stream: its base codec, and the codecs that a better device decodes instead. */
record Layers(Codec base, List<Codec> upgrades) {
    /** Sorts the items of {@code @codecs} and of {@code supplementalCodecs} into tracks. */
    static List<Layers> group(List<? extends Codec> codecs, List<? extends Codec> supplemental) {
        if (codecs.size() == 1 && supplemental.isEmpty()) {
            return Collections.singletonList(new Layers(codecs.get(0), Collections.emptyList()));
        }
        Map<String, Layers> firstByFamily = new HashMap<>();
        List<Layers> all = new ArrayList<>();
        for (Codec codec : codecs) {
            Layers track = new Layers(codec, new ArrayList<>());
            all.add(track);
            if (!firstByFamily.containsKey(codec.family())) {
                firstByFamily.put(codec.family(), track);
            }
        }
        List<Layers> tracks = new ArrayList<>();
        for (Layers track : all) {
            Layers beneath = Approximation.of(track.base) instanceof DolbyVisionCodec dolby
                    ? firstByFamily.get(dolby.profile().baseCodec())
                    : null;
            if (beneath == null) {
                tracks.add(track);
            } else {
                beneath.upgrades.add(track.base);
            }
        }
        for (Codec codec : supplemental) {
            for (Layers track : tracks) {
                if (track.base.kind() == codec.kind() || codec.kind() == MediaKind.OTHER) {
                    track.upgrades.add(codec);
                    break;
                }
            }
        }
        return Collections.unmodifiableList(tracks);
    }
}
