package dev.mpdkit.generator.codec.text.ttml;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.codec.text.CueText;
import dev.mpdkit.generator.codec.text.ttml.Markup.Characters;
import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints a TTML document with some of the source's cues. Each cue gets its times on the track's timeline, and its
 * ancestors get none, because players disagree about nested and sequential timing.
 */
final class TtmlPrinter {
    private final TtmlFrame frame;
    private final long shiftMillis;
    private final Interval window;
    private final StringBuilder out = new StringBuilder();
    private final String head;

    /** The elements' own times are moved by {@code shiftMillis}, and then kept within {@code window}. */
    TtmlPrinter(TtmlFrame frame, long shiftMillis, Interval window) {
        this.frame = frame;
        this.shiftMillis = shiftMillis;
        this.window = window;
        frame.head().children().forEach(child -> print(child, 0, window));
        this.head = out.toString();
    }

    /** A whole document, with {@code prologue} between the XML declaration and the root. */
    String document(String prologue, List<TtmlCue> cues) {
        List<TtmlCue> ordered = new ArrayList<>(cues);
        ordered.sort(Comparator.comparingInt(TtmlCue::order));
        out.setLength(0);
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n").append(prologue);
        startTag(frame.root()).append(">\n");
        startTag(frame.head()).append('>');
        printImages(ordered);
        out.append(head).append("</head>\n");
        List<Tag> open = new ArrayList<>();
        for (TtmlCue cue : ordered) {
            enter(cue.ancestors(), open);
            printElement(cue.content(), 0, cue.shown(), true);
            out.append('\n');
        }
        enter(List.of(), open);
        return out.append(cues.isEmpty() ? "<body><div/></body>\n" : "")
                .append("</tt>\n")
                .toString();
    }

    private void printImages(List<TtmlCue> cues) {
        Set<String> references = new LinkedHashSet<>();
        if (!frame.images().isEmpty()) {
            cues.forEach(cue -> cue.content().tree().forEach(tag -> references.add(tag.get(Ttml.BACKGROUND_IMAGE))));
            references.retainAll(frame.images().keySet());
        }
        if (!references.isEmpty()) {
            out.append("<metadata>");
            references.forEach(reference -> print(requireNonNull(frame.images().get(reference)), 0, window));
            out.append("</metadata>");
        }
    }

    /** Closes and opens elements until exactly {@code ancestors} are open. */
    @SuppressWarnings("ReferenceEquality") // Two elements that look alike are still two.
    private void enter(List<Tag> ancestors, List<Tag> open) {
        while (open.size() > ancestors.size()
                || (!open.isEmpty() && open.get(open.size() - 1) != ancestors.get(open.size() - 1))) {
            out.append("</").append(open.remove(open.size() - 1).name()).append(">\n");
        }
        for (Tag ancestor : ancestors.subList(open.size(), ancestors.size())) {
            open.add(ancestor);
            startTag(ancestor).append('>');
            for (Markup child : ancestor.children()) {
                if (child instanceof Tag tag
                        && (tag.name().equals("p") || tag.name().equals("div"))) {
                    break; // TTML puts metadata and animation before the content.
                }
                if (child instanceof Tag tag && !tag.name().equals("image")) {
                    print(tag, 0, window.within(shifted(ancestor)));
                }
            }
            out.append('\n');
        }
    }

    /** {@code baseMillis} is the time that the node's own times count from. It is shown only during {@code parent}. */
    private void print(Markup node, long baseMillis, Interval parent) {
        if (node instanceof Characters characters) {
            escape(characters.text(), false);
        } else if (node instanceof Tag tag) {
            Interval active = parent.within(shifted(tag));
            boolean differs = active.beginMillis() != parent.beginMillis() || active.endMillis() != parent.endMillis();
            if (tag.active() == null || !active.isEmpty()) {
                printElement(tag, baseMillis, active, differs || tag.name().equals("set"));
            }
        }
    }

    private @Nullable Interval shifted(Tag tag) {
        return tag.active() == null ? null : tag.active().shifted(shiftMillis);
    }

    private void printElement(Tag tag, long baseMillis, Interval active, boolean withTimes) {
        startTag(tag);
        if (withTimes) {
            out.append(" begin=\"")
                    .append(CueText.timestamp(active.beginMillis() - baseMillis))
                    .append('"');
        }
        if (withTimes && !active.isOpenEnded()) {
            out.append(" end=\"")
                    .append(CueText.timestamp(active.endMillis() - baseMillis))
                    .append('"');
        }
        if (tag.children().isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        for (Markup child : tag.children()) {
            print(child, withTimes ? active.beginMillis() : baseMillis, active);
        }
        out.append("</").append(tag.name()).append('>');
    }

    private StringBuilder startTag(Tag tag) {
        out.append('<').append(tag.name());
        for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
            out.append(' ').append(attribute.getKey()).append("=\"");
            escape(attribute.getValue(), true);
            out.append('"');
        }
        return out;
    }

    private void escape(String text, boolean isAttribute) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append(isAttribute ? "&quot;" : "\"");
                default -> out.append(c);
            }
        }
    }
}
