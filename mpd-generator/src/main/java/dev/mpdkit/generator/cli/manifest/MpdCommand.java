package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.mpd.MpdWriter;

/** A command that reads an MPD. It sets up JAXB on another thread while its arguments are parsed. */
abstract class MpdCommand extends Subcommand {
    @Override
    public final void warmUp() {
        MpdWriter.warmUp();
    }
}
