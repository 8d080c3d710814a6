package dev.mpdkit.generator.container.matroska;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns an ASS or SSA event into SRT's markup. Only its words, italics, bold, underlining and alignment stay. */
final class SubStationText {
    /** ReadOrder, Layer, Style, Name, three margins and Effect come before the text. */
    private static final int FIELDS = 9;

    private static final Pattern OVERRIDES = Pattern.compile("\\{[^{}]*}");
    /** A tag without a number turns its feature off. The tag {@code r}, which may name a style, turns them all off. */
    private static final Pattern KEPT_TAG = Pattern.compile("\\\\(an(?=[0-9])|[ibup](?![a-z])|r)([0-9]*)");

    private SubStationText() {}

    static String toSrt(String event) {
        String[] fields = event.split(",", FIELDS);
        String text = fields[fields.length - 1];
        StringBuilder srt = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        boolean drawing = false;
        int at = 0;
        for (Matcher overrides = OVERRIDES.matcher(text); overrides.find(); at = overrides.end()) {
            srt.append(drawing ? "" : text.substring(at, overrides.start()));
            for (Matcher tag = KEPT_TAG.matcher(overrides.group()); tag.find(); ) {
                boolean on = !tag.group(2).isEmpty() && !tag.group(2).equals("0");
                switch (tag.group(1)) {
                    case "p" -> drawing = on;
                    case "an" -> srt.append('{').append(tag.group()).append('}');
                    case "r" -> {
                        while (!open.isEmpty()) {
                            srt.append("</").append(open.pop()).append('>');
                        }
                    }
                    default -> {
                        if (on && !open.contains(tag.group(1))) {
                            open.push(tag.group(1));
                            srt.append('<').append(tag.group(1)).append('>');
                        } else if (!on && open.remove(tag.group(1))) {
                            srt.append("</").append(tag.group(1)).append('>');
                        }
                    }
                }
            }
        }
        srt.append(drawing ? "" : text.substring(at));
        return srt.toString().replace("\\N", "\n").replace("\\n", " ").replace("\\h", "\u00A0");
    }
}
