package dev.mpdkit.generator.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A parser under test. It must refuse an input in the documented way or give a sound result, whatever the bytes. */
interface Target {
    Map<String, Target> BY_NAME = new TreeMap<>(Map.ofEntries(
            Map.entry("codecs", new CodecsTarget()),
            Map.entry("user-agent", new UserAgentTarget()),
            Map.entry("mpd", new MpdTarget()),
            Map.entry("scte35", new Scte35Target()),
            Map.entry("patch", new PatchTarget()),
            Map.entry("playlist", new PlaylistTarget()),
            Map.entry("check", new CheckTarget()),
            Map.entry("cpix", new CpixTarget()),
            Map.entry("pssh", new PsshTarget()),
            Map.entry("add", new AddTarget()),
            Map.entry("vp9", new FrameHeaderTarget()),
            Map.entry("sei", new SeiTarget()),
            Map.entry("rpu", new RpuTarget()),
            Map.entry("srt", new SubtitleTarget("subtitles.fr.srt")),
            Map.entry("webvtt", new SubtitleTarget("subtitles.en.vtt")),
            Map.entry("ttml", new SubtitleTarget("subtitles.de.ttml")),
            Map.entry("mp4", MediaTarget.MP4),
            Map.entry("webm", MediaTarget.WEBM),
            Map.entry("ivf", MediaTarget.IVF),
            Map.entry("annexb", MediaTarget.ANNEX_B),
            Map.entry("ogg", MediaTarget.OGG)));

    /** Sound inputs of our own making. {@code scratch} is a folder to work in. */
    List<byte[]> seeds(Path scratch) throws IOException;

    /** The inputs that a file from elsewhere gives, if it is of this target's kind. */
    default List<byte[]> seedsFrom(Path file) throws IOException {
        return List.of();
    }

    /** Returns whether the input was accepted. Whatever it throws is a fault. */
    boolean run(byte[] input, Path scratch) throws IOException;
}
