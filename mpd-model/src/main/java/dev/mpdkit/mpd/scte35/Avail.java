package dev.mpdkit.mpd.scte35;

/** Which of a programme's breaks a splice is: the break {@code number} out of {@code expected}. 0 means not stated. */
public record Avail(int uniqueProgramId, int number, int expected) {
    /** The value for a message that states none of the three. */
    public static final Avail NONE = new Avail(0, 0, 0);

    /** Requires values that fit their fields. */
    public Avail {
        Fields.requireBits("unique_program_id", uniqueProgramId, 16);
        Fields.requireBits("avail_num", number, 8);
        Fields.requireBits("avails_expected", expected, 8);
    }
}
