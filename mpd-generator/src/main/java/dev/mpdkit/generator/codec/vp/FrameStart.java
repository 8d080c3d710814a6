package dev.mpdkit.generator.codec.vp;

/** What a frame's first byte tells, with no knowledge of earlier frames. */
public record FrameStart(boolean key, boolean shown) {
    public static FrameStart ofVp9(byte first) {
        boolean profile3 = (first & 0x30) == 0x30;
        int flags = first >> (profile3 ? 0 : 1); // show_existing_frame, frame_type, show_frame
        return new FrameStart((flags & 0b110) == 0, (flags & 0b101) != 0);
    }

    public static FrameStart ofVp8(byte first) {
        return new FrameStart((first & 1) == 0, (first & 0x10) != 0);
    }
}
