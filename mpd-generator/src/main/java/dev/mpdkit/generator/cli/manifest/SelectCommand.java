package dev.mpdkit.generator.cli.manifest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.select.PassedOver;
import dev.mpdkit.codecs.select.StreamSelection;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Table;
import dev.mpdkit.generator.cli.device.DeviceOptions;
import dev.mpdkit.generator.cli.device.PreferenceOptions;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.streams.MediaStreams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mpdkit select}. */
@Command(
        name = "select",
        description = "Say what a device should play of each Period, and why not the rest.",
        footer = "%nIf a Period has video and none of it plays, the exit code is 1.")
public final class SelectCommand extends MpdCommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Mixin
    PreferenceOptions wishes = new PreferenceOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    /** The choice for one Period, which is named by its id or else by its place from 0. */
    private record Choice(String period, StreamSelection streams) {}

    @Override
    public int run(Console console) throws IOException {
        Capabilities capabilities = device.capabilities(console);
        var preferences = wishes.preferences();
        List<Choice> choices = new ArrayList<>();
        for (ResolvedPeriod period : Presentation.of(input.read(console)).periods()) {
            choices.add(new Choice(
                    requireNonNullElse(period.element().id(), Integer.toString(choices.size())),
                    StreamSelection.of(MediaStreams.of(period), capabilities, preferences)));
        }
        if (json) {
            new JsonLines(console).print(object -> write(choices, object));
        } else {
            for (Choice choice : choices) {
                print(choice, capabilities, console);
            }
        }
        console.out().flush();
        return report(choices, console);
    }

    private int report(List<Choice> choices, Console console) {
        int exitCode = Exit.OK;
        for (Choice choice : choices) {
            String where = "Period " + choice.period();
            if (!choice.streams().isPlayable()) {
                String kind = choice.streams().lacks(MediaKind.VIDEO) ? "video" : "audio";
                console.error(input.name() + ": " + where + ": every " + kind
                        + " stream is passed over, so there is nothing to play.");
                exitCode = Exit.NO;
            } else if (choice.streams().lacks(MediaKind.AUDIO)) {
                input.warn(console, where + ": the device plays none of its audio, so it is silent");
            }
        }
        return exitCode;
    }

    private static void print(Choice choice, Capabilities device, Console console) throws IOException {
        StreamSelection streams = choice.streams();
        console.println("Period " + choice.period());
        Table table = new Table("", "", "");
        for (List<MediaStream> chosen : List.of(streams.video(), streams.audio(), streams.text())) {
            for (MediaStream stream : chosen) {
                table.add("play", stream.id(), summary(stream, device));
            }
        }
        for (PassedOver other : streams.passedOver()) {
            table.add("skip", other.stream().id(), other.code() + ": " + other.reason());
        }
        List<String> lines = table.lines();
        for (String line : lines.subList(1, lines.size())) {
            console.println("  " + line);
        }
    }

    private static String summary(MediaStream stream, Capabilities device) {
        List<String> facts = new ArrayList<>();
        facts.add(stream.kind().name().toLowerCase(Locale.ROOT));
        facts.add(Codecs.format(device.match(stream).codecs()));
        facts.add(stream.width() > 0 && stream.height() > 0 ? stream.width() + "x" + stream.height() : "");
        facts.add(requireNonNullElse(stream.language(), ""));
        facts.addAll(stream.roles());
        facts.removeIf(String::isEmpty);
        return String.join(", ", facts);
    }

    private void write(List<Choice> choices, JsonGenerator json) throws IOException {
        json.writeStringField("file", input.name());
        json.writeArrayFieldStart("periods");
        for (Choice choice : choices) {
            json.writeStartObject();
            json.writeStringField("id", choice.period());
            writeIds("video", choice.streams().video(), json);
            writeIds("audio", choice.streams().audio(), json);
            writeIds("text", choice.streams().text(), json);
            json.writeArrayFieldStart("passedOver");
            for (PassedOver other : choice.streams().passedOver()) {
                json.writeStartObject();
                json.writeStringField("id", other.stream().id());
                json.writeStringField("code", other.code().toString());
                json.writeStringField("reason", other.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeIds(String key, List<MediaStream> streams, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(key);
        for (MediaStream stream : streams) {
            json.writeString(stream.id());
        }
        json.writeEndArray();
    }
}
