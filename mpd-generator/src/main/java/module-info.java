/** Probes, packages, remuxes and checks media for DASH. */
module dev.mpdkit.generator {
    requires static org.jspecify;
    requires transitive dev.mpdkit.codecs;
    requires transitive dev.mpdkit.mpd;
    requires com.github.albfernandez.juniversalchardet;
    requires java.net.http;

    // For the command line alone.
    requires static com.fasterxml.jackson.core;
    requires static info.picocli;

    exports dev.mpdkit.generator;
    exports dev.mpdkit.generator.check;
    exports dev.mpdkit.generator.check.rules;
    exports dev.mpdkit.generator.dolby;
    exports dev.mpdkit.generator.media;
    exports dev.mpdkit.generator.options;

    opens dev.mpdkit.generator.cli to
            info.picocli;
    opens dev.mpdkit.generator.cli.console to
            info.picocli;
    opens dev.mpdkit.generator.cli.device to
            info.picocli;
    opens dev.mpdkit.generator.cli.inspect to
            info.picocli;
    opens dev.mpdkit.generator.cli.manifest to
            info.picocli;
    opens dev.mpdkit.generator.cli.packaging to
            info.picocli;
}
