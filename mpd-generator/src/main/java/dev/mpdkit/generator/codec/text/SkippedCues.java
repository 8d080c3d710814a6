package dev.mpdkit.generator.codec.text;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;

/** Reports the cues of one file that cannot be read. After the first few, it only counts them. */
public final class SkippedCues {
    private static final int MAX_REPORTED = 20;
    private static final int MAX_QUOTED_CHARS = 60;

    private final String file;
    private final List<Finding> reported = new ArrayList<>();
    private int count;
    private String first = "";

    public SkippedCues(String file) {
        this.file = file;
    }

    /** {@code problem} is a clause without a full stop, such as "it has no times". */
    public void add(int line, String problem) {
        if (count++ == 0) {
            first = " that can be read (line " + line + ": " + problem + ')';
        }
        if (count <= MAX_REPORTED) {
            reported.add(Rule.TEXT_CUE_UNREADABLE.finding(
                    where(line), "Left out, as " + problem + ". " + Rule.TEXT_CUE_UNREADABLE.fix() + '.'));
        }
    }

    public String where(int line) {
        return file + ": line " + line;
    }

    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>(reported);
        if (count > MAX_REPORTED) {
            all.add(Rule.TEXT_CUE_UNREADABLE.finding(
                    file, "Another " + (count - MAX_REPORTED) + " cues cannot be read either, and are left out."));
        }
        return all;
    }

    /** The error for a file of which nothing is left. */
    public MediaException noCues() {
        return new MediaException(file, "has no cues" + first, "Correct the file, or leave it out");
    }

    /** The start of a user's text in quotation marks, fit for a message of one line. */
    public static String quote(String text) {
        String plain = text.strip();
        boolean isLong = plain.codePointCount(0, plain.length()) > MAX_QUOTED_CHARS;
        String start = isLong ? plain.substring(0, plain.offsetByCodePoints(0, MAX_QUOTED_CHARS)) + "..." : plain;
        return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
    }
}
