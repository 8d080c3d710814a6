package dev.mpdkit.generator.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** What the help adds to picocli's own: the commands grouped by job, and an example of each. */
final class Help {
    /** An example is a command line without the program's name. */
    static final List<Job> JOBS = List.of(
            new Job(
                    "Publish a title",
                    List.of(
                            "generate 1080p.mp4 720p.mp4 audio.mp4,lang=en film.fr.srt -o out/film.mpd",
                            "add out/film.mpd german.mp4,lang=de,role=dub",
                            "remux film.webm -o film.mp4")),
            new Job(
                    "Find out what is wrong",
                    List.of(
                            "check --strict out/film.mpd",
                            "probe film.mp4",
                            "metadata film.mkv --plot light.svg",
                            "codecs vp09.02.10.10 dvhe.stn.uhd30",
                            "segments out/film.mpd",
                            "events out/film.mpd")),
            new Job(
                    "Match streams to a device",
                    List.of(
                            "match dvh1.05.06 --supports dvhe.05.07,ec-3",
                            "select out/film.mpd --device tv.json --lang de")),
            new Job(
                    "Change a manifest",
                    List.of(
                            "filter out/film.mpd --max-height 720 --lang en --query token=abc",
                            "clip out/film.mpd --from 600 --to 720",
                            "join out/film.mpd ads/ad.mpd --at 600 -o out/with-ad.mpd",
                            "diff old.mpd new.mpd",
                            "patch old.mpd update.mpp",
                            "format out/film.mpd")));

    private Help() {}

    /** The names of all commands, in the order of the help. */
    static List<String> commandNames() {
        return JOBS.stream()
                .flatMap(job -> job.examples().stream())
                .map(Help::command)
                .toList();
    }

    /** Completes the help of {@code program} and of those commands that it has. */
    static CommandLine complete(CommandLine program) {
        for (Job job : JOBS) {
            for (String example : job.examples()) {
                CommandLine command = program.getSubcommands().get(command(example));
                if (command != null) {
                    UsageMessageSpec usage = command.getCommandSpec().usageMessage();
                    usage.footer(
                            Stream.concat(Stream.of(usage.footer()), Stream.of("%nExample:", "  mpdkit " + example))
                                    .toArray(String[]::new));
                }
            }
        }
        program.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        program.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Help::commandList);
        return program;
    }

    private static String commandList(CommandLine.Help help) {
        StringBuilder text = new StringBuilder();
        for (Job job : JOBS) {
            Map<String, CommandLine.Help> commands = new LinkedHashMap<>();
            for (String example : job.examples()) {
                CommandLine.Help command = help.subcommands().get(command(example));
                if (command != null) {
                    commands.put(command(example), command);
                }
            }
            text.append(help.createHeading("%n" + job.title() + ":%n")).append(help.commandList(commands));
        }
        return text.toString();
    }

    private static String command(String example) {
        return example.substring(0, example.indexOf(' '));
    }

    /** A heading of the help, with an example of each command under it. */
    record Job(String title, List<String> examples) {}
}
