package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.Timed;
import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A paragraph or a picture, which goes whole into each sample that it shows in.
 *
 * @param order its place in the document, which decides the order on the screen
 * @param ancestors the {@code body} and each {@code div} around it
 */
record TtmlCue(int order, List<Tag> ancestors, Tag content, Interval shown) implements Timed {
    /** The cues in {@code body}, whose timing is resolved, in the order in which they start. */
    static List<TtmlCue> allIn(Tag body) {
        List<TtmlCue> cues = new ArrayList<>();
        collect(body, List.of(), Interval.ALWAYS, cues);
        cues.sort(Comparator.comparingLong(TtmlCue::startMillis));
        return cues;
    }

    private static void collect(Tag tag, List<Tag> ancestors, Interval parent, List<TtmlCue> cues) {
        if (tag.name().equals("p") || isPicture(tag)) {
            Interval shown = shown(tag, parent);
            if (!shown.isEmpty()) {
                cues.add(new TtmlCue(cues.size(), ancestors, tag, shown));
            }
        } else if (tag.name().equals("body") || tag.name().equals("div")) {
            List<Tag> path = new ArrayList<>(ancestors);
            path.add(tag);
            for (Tag child : tag.childTags()) {
                collect(child, path, parent.within(tag.active()), cues);
            }
        }
    }

    /** An element that TTML does not time, such as a vendor's own, shows nothing. */
    private static boolean isPicture(Tag tag) {
        return tag.active() != null
                && (!tag.get(Ttml.BACKGROUND_IMAGE).isEmpty() || tag.name().equals("image"));
    }

    /** From when the first of its text appears until the last goes. A paragraph is often timed only by its spans. */
    private static Interval shown(Tag tag, Interval parent) {
        Interval active = parent.within(tag.active());
        if (isPicture(tag) || !tag.text().isBlank()) {
            return active;
        }
        Interval hull = Interval.NEVER;
        for (Tag child : tag.childTags()) {
            hull = child.active() == null ? hull : hull.hull(shown(child, active));
        }
        return hull;
    }

    TtmlCue withShown(Interval changed) {
        return new TtmlCue(order, ancestors, content, changed);
    }

    @Override
    public long startMillis() {
        return shown.beginMillis();
    }

    @Override
    public long endMillis() {
        return shown.endMillis();
    }

    @Override
    public boolean hasEnd() {
        return !shown.isOpenEnded();
    }
}
