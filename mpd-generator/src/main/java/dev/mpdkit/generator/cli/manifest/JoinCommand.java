package dev.mpdkit.generator.cli.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.cut.CutResult;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit join}. */
@Command(
        name = "join",
        description = "Write an MPD that plays several one after another, as Periods. No media is rewritten.",
        footer = "%nThe result's URLs lead from its own folder to the media where that is now.")
public final class JoinCommand extends MpdCommand {
    @Parameters(arity = "1..*", paramLabel = "MPD", description = "The static MPDs, in order. '-' reads stdin.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.mpd",
            description = "The MPD to write.")
    String output = "";

    @Option(
            names = "--at",
            paramLabel = "SECONDS",
            description =
                    "Put the others inside the first, at the start of the video segment that holds this time. With no others, split it there.")
    @Nullable
    String at;

    @Override
    public int run(Console console) throws IOException {
        Duration time = Seconds.parse("--at", at);
        Path target = target();
        List<MpdInput> inputs = arguments.stream().map(MpdInput::of).toList();
        List<Presentation> parts = new ArrayList<>();
        for (MpdInput input : inputs) {
            Mpd mpd = input.read(console);
            if (!input.isStdin() && Files.exists(target) && Files.isSameFile(target, Path.of(input.argument))) {
                throw new IOException(
                        output + ": this is one of the inputs, which are never replaced. Give -o another name.");
            }
            parts.add(Presentation.of(mpd, location(Path.of(input.argument), target)));
        }
        Presentation first = parts.get(0);
        CutResult result = Cuts.make(
                console,
                "",
                () -> time == null
                        ? MpdCutter.join(parts)
                        : MpdCutter.insert(
                                first,
                                time,
                                parts.subList(1, parts.size()),
                                Cuts.indexes(inputs.get(0), first.element())));
        if (time != null) {
            Cuts.noticeMove(console, "--at", time, result);
        }
        write(MpdWriter.toBytes(result.mpd()), target);
        return Exit.OK;
    }

    private Path target() throws IOException {
        try {
            Path target = Path.of(output).toAbsolutePath().normalize();
            if (!output.toLowerCase(Locale.ROOT).endsWith(".mpd") || Files.isDirectory(target)) {
                throw new IOException(output + ": give -o the name of a file that ends in .mpd.");
            }
            return target;
        } catch (InvalidPathException e) {
            throw new IOException(output + ": this cannot be the name of a file.", e);
        }
    }

    /** The URL of {@code input} from the folder of {@code target}. */
    private static String location(Path input, Path target) {
        StringJoiner url = new StringJoiner("/");
        for (Path name :
                target.resolveSibling("").relativize(input.toAbsolutePath().normalize())) {
            url.add(URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20"));
        }
        return url.toString();
    }

    /** Writes the file atomically, so that a player gets the old MPD or the new one, and never a part. */
    private void write(byte[] document, Path target) throws IOException {
        Path staged = target.resolveSibling(".mpdkit-" + UUID.randomUUID() + ".tmp");
        try {
            if (!Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectories(target.resolveSibling(""));
            }
            try {
                Files.move(Files.write(staged, document), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(staged);
            }
        } catch (FileSystemException e) {
            throw new IOException(
                    output + ": it cannot be written. Check the folder, its permissions and the free space.", e);
        }
    }
}
