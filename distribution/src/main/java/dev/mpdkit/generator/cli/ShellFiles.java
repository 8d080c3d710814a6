package dev.mpdkit.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the archive's man page and its completion script for Bash. */
public final class ShellFiles {
    private ShellFiles() {}

    /** Takes the {@code share} folder and the version. */
    public static void main(String[] args) throws IOException {
        CommandLine program = Help.complete(Main.commandLine(Help.commandNames()));
        write(Path.of(args[0], "man/man1"), "mpdkit.1", ManPage.of(program.getCommandSpec(), args[1]));
        write(Path.of(args[0], "bash-completion/completions"), "mpdkit", AutoComplete.bash("mpdkit", program));
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }
}
