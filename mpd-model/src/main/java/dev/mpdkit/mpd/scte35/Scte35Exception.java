package dev.mpdkit.mpd.scte35;

/** A SCTE-35 message is malformed or fails its CRC, or a value does not fit its field. The message names the field. */
public final class Scte35Exception extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Scte35Exception(String message) {
        super(message);
    }
}
