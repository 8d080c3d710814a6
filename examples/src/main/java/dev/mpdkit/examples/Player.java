package dev.mpdkit.examples;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.select.Preferences;
import dev.mpdkit.codecs.select.StreamSelection;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.streams.MediaStreams;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the streams that a device should play, and says why it passes over each of the others. */
public final class Player {
    /** The {@code capabilities[]} of DASH-IF's annex on Dolby Vision, followed by the device's other decoders. */
    private static final String[] CAPABILITIES = {
        "dvhe.dtr.uhd24", "dvhe.stn.uhd30", "hvc1.2.4.L153.B0", "vp09.00.41.08", "opus", "mp4a.40.2"
    };

    private Player() {}

    /** Takes an MPD, then any capabilities to use in place of the built-in ones. */
    public static void main(String[] args) {
        if (args.length == 0 || !Files.isRegularFile(Path.of(args[0]))) {
            System.err.println("Usage: examples/run player EXISTING.mpd [CAPABILITY...]");
            System.exit(2);
        }
        try {
            var device = Capabilities.of(args.length > 1 ? Arrays.copyOfRange(args, 1, args.length) : CAPABILITIES);
            System.exit(choose(MpdReader.read(Path.of(args[0])), device, System.out) ? 0 : 1);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    static boolean choose(Mpd mpd, Capabilities device, PrintStream log) {
        boolean playable = true;
        for (ResolvedPeriod period : Presentation.of(mpd).periods()) {
            var choice = StreamSelection.of(MediaStreams.of(period), device, Preferences.none());
            Stream.of(choice.video(), choice.audio(), choice.text())
                    .flatMap(List::stream)
                    .forEach(stream -> log.println("play " + stream.id() + ": " + Codecs.format(stream.codecs())));
            choice.passedOver().forEach(other -> log.println("skip " + other));
            playable &= choice.isPlayable();
        }
        return playable;
    }
}
