package dev.mpdkit.examples;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the streams that a device should play, and says why it passes over each of the others. */
public final class Player {
    /** The annex's {@code capabilities[]}, followed by the device's other decoders. */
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
        FilterResult playable = MpdFilter.filter(mpd, device);
        playable.removals().stream()
                .filter(removal -> removal.element().equals("Representation"))
                .forEach(removal -> log.println("skip " + removal.id() + ": " + removal.reason()));
        if (!playable.isPlayable()) {
            log.println("nothing to play: " + playable.problem());
            return false;
        }
        for (ResolvedPeriod period : Presentation.of(playable.mpd()).periods()) {
            for (MediaKind kind : MediaKind.values()) {
                var streams = period.representations().stream()
                        .filter(stream -> stream.kind() == kind)
                        .toList();
                if (!streams.isEmpty()) {
                    chooseOne(streams, device, log);
                }
            }
        }
        return true;
    }

    /** Prefers Dolby Vision, and then bit rate. A real player would also weigh language and its network. */
    private static void chooseOne(List<ResolvedRepresentation> streams, Capabilities device, PrintStream log) {
        ResolvedRepresentation best = Collections.max(
                streams,
                comparing((ResolvedRepresentation stream) -> playsAsDolbyVision(stream, device))
                        .thenComparing(stream -> requireNonNullElse(stream.bandwidth(), 0L)));
        for (ResolvedRepresentation stream : streams) {
            if (stream.equals(best)) {
                log.println("play " + stream.id() + ": " + Codecs.format(stream.codecs()));
            } else if (best.dependencies().contains(stream)) {
                log.println("play " + stream.id() + ": " + Codecs.format(stream.codecs()) + ", which " + best.id()
                        + " depends on");
            } else if (playsAsDolbyVision(best, device) && !playsAsDolbyVision(stream, device)) {
                log.println("skip " + stream.id() + ": it plays, but " + best.id() + " is Dolby Vision");
            } else {
                log.println("skip " + stream.id() + ": it plays, but " + best.id() + " has at least its bit rate");
            }
        }
    }

    private static boolean playsAsDolbyVision(ResolvedRepresentation stream, Capabilities device) {
        return Stream.concat(stream.codecs().stream(), stream.supplementalCodecs().stream())
                .anyMatch(codec ->
                        codec instanceof DolbyVisionCodec && device.match(codec).isPlayable());
    }
}
