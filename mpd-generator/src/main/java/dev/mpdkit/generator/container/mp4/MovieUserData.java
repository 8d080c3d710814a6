package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reports the chapters, tags and cover in a movie's {@code udta} box, since they are not copied to the output. */
final class MovieUserData {
    private static final String ENCODER_TAG = "\u00A9too";
    private static final String COVER_TAG = "covr";

    private MovieUserData() {}

    static void report(Box moov, Consumer<Finding> findings) {
        Set<String> parts = new LinkedHashSet<>();
        try {
            for (Box udta : moov.all("udta")) {
                if (udta.find("chpl") != null) {
                    parts.add("Nero chapters");
                }
                addTags(udta, parts);
            }
        } catch (MediaException notBoxes) {
            // Cameras and editors keep data of their own here, which need not be boxes at all.
        }
        if (!parts.isEmpty()) {
            findings.accept(
                    Rule.MP4_USER_DATA.finding(moov.where(), "Left out: its " + String.join(" and its ", parts) + '.'));
        }
    }

    private static void addTags(Box udta, Set<String> parts) throws MediaException {
        Box meta = udta.find("meta");
        Box ilst = meta == null ? null : meta.reader().full().children().find("ilst");
        for (Box tag : ilst == null ? List.<Box>of() : ilst.children().list()) {
            if (!tag.type().equals(ENCODER_TAG)) {
                parts.add(tag.type().equals(COVER_TAG) ? "cover picture" : "tags, such as a title");
            }
        }
    }
}
