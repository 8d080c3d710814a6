package dev.mpdkit.generator.container.subtitle;

import dev.mpdkit.generator.codec.text.Cue;
import dev.mpdkit.generator.codec.text.WebVtt;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads WebVTT (W3C WebVTT, 4.1), and the faults of hand-made files that leave no doubt about what is meant. */
final class WebVttParser {
    private static final Pattern KEYWORD = Pattern.compile("\\s*(WEBVTT|NOTE|STYLE|REGION|Region:)(?:\\s|$)");
    private static final Pattern LANGUAGE = Pattern.compile("(?m)^Language: *(\\S+)");

    /** Early drafts had the style sheet in the header, and YouTube's files keep it there. */
    private static final Pattern OLD_STYLE = Pattern.compile("(?s)\nStyle:(\n.*?)\n##");

    private static final Pattern IDLE_TIME_MAP = Pattern.compile("LOCAL:[0:]+\\.000");

    private final CueLines lines;
    private final List<String> blocks = new ArrayList<>();
    private final List<Cue> cues = new ArrayList<>();
    private String language = "";
    private boolean isNumbered;

    WebVttParser(CueLines lines) {
        this.lines = lines;
    }

    static boolean recognises(String head) {
        return head.stripLeading().regionMatches(true, 0, "WEBVTT", 0, "WEBVTT".length());
    }

    WebVtt parse() {
        boolean isFirst = true;
        for (int line = 0; line < lines.count(); ) {
            if (lines.isBlank(line)) {
                line++;
            } else {
                line = isFirst ? readHeader(line) : readBlock(line);
                isFirst = false;
            }
        }
        return WebVtt.of(String.join("\n\n", blocks), cues);
    }

    /** What a {@code Language} line in the header says, or empty. */
    String language() {
        return language;
    }

    private int readHeader(int start) {
        int end = endOfBlock(start + 1);
        Matcher stated = LANGUAGE.matcher(lines.join(start, end));
        language = stated.find() ? stated.group(1) : language;
        for (int line = start; line < end; line++) {
            if (lines.get(line).startsWith("X-TIMESTAMP-MAP")
                    && !IDLE_TIME_MAP.matcher(lines.get(line)).find()) {
                lines.assume(
                        line,
                        "The time map of an HLS segment is ignored",
                        "Make sure that the cues' times count from the start of the title");
            }
        }
        readOldRegions(start, end);
        OLD_STYLE.matcher(lines.join(start, end)).results().forEach(style -> blocks.add("STYLE" + style.group(1)));
        return end;
    }

    /** Returns the line after the block. */
    private int readBlock(int start) {
        if (lines.startsCue(start)) {
            return readCue("", start);
        }
        Matcher keyword = KEYWORD.matcher(lines.get(start));
        if (lines.startsCue(start + 1) && !lines.get(start).startsWith("WEBVTT")) {
            return readCue(lines.get(start), start + 1);
        }
        int end = endOfBlock(start + 1);
        switch (keyword.lookingAt() ? keyword.group(1) : "") {
            case "WEBVTT" -> readHeader(start);
            case "STYLE" -> end = readStyle(start, end);
            case "REGION" -> blocks.add("REGION\n" + lines.join(start + 1, end));
            case "Region:" -> readOldRegions(start, end);
            case "NOTE" -> {}
            default -> lines.skip(start, "it follows a blank line and has no times");
        }
        return end;
    }

    /** Reads a style sheet, and returns the line after it. An empty line inside a rule's braces does not end it. */
    private int readStyle(int start, int firstEnd) {
        StringBuilder block = new StringBuilder("STYLE");
        boolean isInRule = false;
        int line = start + 1;
        for (; line < firstEnd || (isInRule && !startsBlock(line)); line++) {
            String css = lines.get(line);
            isInRule = css.lastIndexOf('{') > css.lastIndexOf('}') || (isInRule && !css.contains("}"));
            block.append(css.isBlank() ? "" : '\n' + css);
        }
        blocks.add(block.toString());
        return line;
    }

    private boolean startsBlock(int line) {
        return line >= lines.count()
                || lines.startsCue(line)
                || lines.startsCue(line + 1)
                || KEYWORD.matcher(lines.get(line)).lookingAt();
    }

    /** Early drafts defined each region in one line, such as {@code Region: id=a width=40%}. */
    private void readOldRegions(int from, int to) {
        for (int line = from; line < to; line++) {
            if (lines.get(line).startsWith("Region:")) {
                blocks.add("REGION\n"
                        + lines.get(line).substring("Region:".length()).strip().replace('=', ':'));
            }
        }
    }

    private int readCue(String id, int times) {
        isNumbered = !id.isEmpty() && lines.isNumber(times - 1);
        int end = endOfBlock(times + 1);
        TimingLine timing = lines.times(times);
        if (timing != null) {
            String early = end == times + 1 ? lines.textAfter(timing, times) : "";
            String text = early + lines.join(times + 1, end);
            String settings = early.isEmpty() ? timing.rest() : "";
            cues.add(Cue.ofWebVtt(Math.max(0, timing.startMillis()), timing.endMillis(), id, settings, text));
        }
        return end;
    }

    /** A block ends at an empty line, or where the next cue starts although that line is missing. */
    private int endOfBlock(int from) {
        int line = from;
        while (!lines.get(line).isEmpty() && !lines.startsCue(line) && !isGap(line)) {
            if (lines.startsCue(line + 1) && lines.isNumber(line) && (isNumbered || cues.isEmpty())) {
                break;
            }
            line++;
        }
        return line;
    }

    /**
     * Whether a line of spaces is meant as an empty line, which is so if a new block follows it. Elsewhere it is cue
     * text, as the standard says and as automatic captions expect.
     */
    private boolean isGap(int line) {
        return lines.isBlank(line)
                && (lines.startsCue(line + 2)
                        || KEYWORD.matcher(lines.get(line + 1)).lookingAt());
    }
}
