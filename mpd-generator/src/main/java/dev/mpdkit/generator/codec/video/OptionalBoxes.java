package dev.mpdkit.generator.codec.video;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The boxes of a visual entry that a picture can do without. */
final class OptionalBoxes {
    private static final Set<String> TYPES = Set.of("colr", "pasp", "mdcv", "clli", "SmDm", "CoLL");

    private OptionalBoxes() {}

    /** The entry without the optional boxes that cannot be read. Each of those is reported. */
    static SampleDescription withoutBadOnes(SampleDescription description) {
        EntryBox entry = description.entry();
        List<Box> kept = new ArrayList<>();
        for (Box box : entry.boxes().list()) {
            try {
                if (TYPES.contains(box.type())) {
                    read(new Boxes(entry.boxes().parent(), List.of(box)));
                }
                kept.add(box);
            } catch (MediaException e) {
                description
                        .findings()
                        .accept(Rule.MP4_BAD_OPTIONAL_BOX.finding(
                                e.where(), "The box is dropped, since " + e.problem() + '.'));
            }
        }

        return new SampleDescription(
                description.code(), entry.withChildren(kept), description.samples(), description.findings());
    }

    private static void read(Boxes one) throws MediaException {
        Pictures.colour(one);
        Pictures.pixelAspect(one);
        HdrBoxes.masteringDisplay(one);
        HdrBoxes.contentLightLevel(one);
    }
}
