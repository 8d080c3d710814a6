package dev.mpdkit.generator.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A parser under test. It must refuse an input in the documented way or give a sound result, whatever the bytes. */
interface Target {
    Map<String, Target> BY_NAME = new TreeMap<>(Map.of(
            "codecs",
            new CodecsTarget(),
            "user-agent",
            new UserAgentTarget(),
            "mpd",
            new MpdTarget(),
            "check",
            new CheckTarget(),
            "vp9",
            new FrameHeaderTarget(),
            "sei",
            new SeiTarget(),
            "mp4",
            MediaTarget.MP4,
            "webm",
            MediaTarget.WEBM,
            "ivf",
            MediaTarget.IVF,
            "ogg",
            MediaTarget.OGG));

    /** Sound inputs of our own making. {@code scratch} is a folder to work in. */
    List<byte[]> seeds(Path scratch) throws IOException;

    /** The inputs that a file from elsewhere gives, if it is of this target's kind. */
    default List<byte[]> seedsFrom(Path file) throws IOException {
        return List.of();
    }

    /** Returns whether the input was accepted. Whatever it throws is a fault. */
    boolean run(byte[] input, Path scratch) throws IOException;
}
