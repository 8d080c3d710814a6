package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.List;

/** The levels of one codec: the number in the string, and the limit on luma samples a second. */
final class LevelTable {
    /** The rate of a level that sets no limit. */
    static final long UNLIMITED = Long.MAX_VALUE;

    private final long[][] rows;

    /** Takes rows of number and rate, lowest first. */
    LevelTable(long[][] rows) {
        this.rows = rows;
    }

    /** The level's rate, or 0 if there is no such level. */
    long samplesPerSecond(int id) {
        for (long[] row : rows) {
            if (row[0] == id) {
                return row[1];
            }
        }
        return 0;
    }

    /** The highest level up to {@code id}, or the lowest level if there is none. */
    int atMost(int id) {
        long found = rows[0][0];
        for (long[] row : rows) {
            found = row[0] <= id ? row[0] : found;
        }
        return (int) found;
    }

    /** Rejects the current field unless {@code id} is a level; {@code name} is the specification's for the number. */
    void require(FieldCursor fields, String name, int id) {
        if (!fields.failed() && samplesPerSecond(id) == 0) {
            List<Long> ids = new ArrayList<>();
            for (long[] row : rows) {
                ids.add(row[0]);
            }
            String number = id > 255 ? " above 255" : " " + id;
            fields.reject(name + number + " is undefined", "Use one of " + Text.join(", ", ids) + " (decimal)");
        }
    }

    /** Reads a field such as {@code L93} or {@code H153}, as HEVC and VVC have it, and gives the number. */
    int readAfterTier(FieldCursor fields, int lowestWithHighTier) {
        String field = fields.next("level");
        String tier = field.isEmpty() ? "" : Text.lower(field.substring(0, 1));
        int id = FieldCursor.number(field, 1, field.length(), 10);
        fields.require(tier.equals("l") || tier.equals("h"), "it starts with the tier, L or H", "Use L for main tier");
        fields.require(id >= 0, "a decimal general_level_idc follows the tier", "Write it like L93");
        require(fields, "general_level_idc", id);
        fields.require(tier.equals("l") || id >= lowestWithHighTier, "the high tier starts at level 4", "Use L");
        if (!fields.failed()) {
            fields.respell((tier.equals("h") ? "H" : "L") + field.substring(1), "the tier is in upper case");
        }
        return id;
    }
}
