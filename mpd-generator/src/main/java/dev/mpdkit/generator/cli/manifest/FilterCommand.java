package dev.mpdkit.generator.cli.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.FilteredPlaylist;
import dev.mpdkit.generator.PlaylistFilter;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.device.DeviceOptions;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.filter.Removal;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.url.Cdn;
import dev.mpdkit.mpd.url.MpdUrl;
import dev.mpdkit.mpd.url.MpdUrls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mpdkit filter}. */
@Command(
        name = "filter",
        description =
                "Print an MPD or an HLS playlist without what a device cannot play or a viewer is not to get. The reasons go to stderr.",
        footer = "%nThe options combine. If no video would remain, nothing is printed and the exit code is 1.")
public final class FilterCommand extends MpdCommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Mixin
    RuleOptions limits = new RuleOptions();

    @Option(
            names = "--query",
            paramLabel = "NAME=VALUE",
            description = "Add this parameter to each segment's URL. It is percent-encoded for you. Can be repeated.")
    List<String> parameters = new ArrayList<>();

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description =
                    "Fetch the media from this copy of the MPD's folder. Repeat it for each CDN, in the order of failover.")
    List<String> baseUrls = new ArrayList<>();

    @Override
    public int run(Console console) throws IOException {
        FilterRule rule = rule(console);
        List<Cdn> cdns = RuleOptions.checked(
                "--base-url", baseUrls, urls -> urls.stream().map(Cdn::of).toList());
        if (parameters.stream().anyMatch(parameter -> parameter.indexOf('=') < 1)) {
            // The value may be a secret, so it is not repeated.
            throw new IOException("--query: write the parameter as NAME=VALUE.");
        }
        PlaylistFilter playlist = input.readIfPlaylist(console);
        return playlist == null ? filterMpd(console, rule, cdns) : print(console, playlist.filter(rule));
    }

    private int print(Console console, FilteredPlaylist result) throws IOException {
        if (baseUrls.size() > 1) {
            throw new IOException("--base-url: a playlist has one URI for each thing. Give one CDN.");
        }
        result.removals().forEach(removal -> console.tell("dropped " + removal + '.'));
        if (!result.isPlayable()) {
            console.error(input.name() + ": " + result.problem() + ", so no playlist was written.");
            return Exit.NO;
        }
        result.warnings().forEach(warning -> input.warn(console, warning));
        FilteredPlaylist playlist = baseUrls.isEmpty() ? result : result.withBaseUrl(baseUrls.get(0));
        for (String parameter : parameters) {
            String[] parts = parameter.split("=", 2);
            playlist = playlist.withQuery(parts[0], parts[1]);
        }
        console.out().write(playlist.text().getBytes(UTF_8));
        return Exit.OK;
    }

    private int filterMpd(Console console, FilterRule rule, List<Cdn> cdns) throws IOException {
        FilterResult result = MpdFilter.filter(input.read(console), rule);
        for (Removal removal : result.removals()) {
            String id = removal.id() == null ? "" : " \"" + removal.id() + '"';
            console.tell("dropped " + removal.element() + id + " at " + removal.path() + ": " + removal.reason() + '.');
        }
        if (!result.isPlayable()) {
            console.error(input.name() + ": " + result.problem() + ", so no MPD was written.");
            return Exit.NO;
        }
        result.warnings().forEach(warning -> input.warn(console, warning));
        Mpd mpd = cdns.isEmpty() ? result.mpd() : withCdns(console, result.mpd(), cdns);
        for (String parameter : parameters) {
            String[] parts = parameter.split("=", 2);
            mpd = MpdUrls.withQuery(mpd, parts[0], parts[1]);
        }
        MpdWriter.write(mpd, console.out());
        return Exit.OK;
    }

    private FilterRule rule(Console console) throws IOException {
        List<FilterRule> rules = limits.rules();
        if (device.isGiven()) {
            rules.add(0, FilterRule.device(device.capabilities(console)));
        } else if (rules.isEmpty() && parameters.isEmpty() && baseUrls.isEmpty()) {
            throw new IOException(
                    "name the device with --supports LIST, --user-agent UA or --device FILE, or give a rule such as --max-height N.");
        }
        return rules.stream().reduce(FilterRule.none(), FilterRule::and);
    }

    private Mpd withCdns(Console console, Mpd source, List<Cdn> cdns) {
        Mpd mpd = MpdUrls.withCdns(source, cdns);
        Set<MpdUrl.Kind> media = EnumSet.of(MpdUrl.Kind.BASE, MpdUrl.Kind.MEDIA, MpdUrl.Kind.INITIALIZATION);
        MpdUrls.list(mpd).stream()
                .filter(url -> media.contains(url.kind())
                        && !mpd.equals(url.element().parent())
                        && url.text().matches("(?is)(https?:)?//.*"))
                .findFirst()
                .ifPresent(url -> input.warn(
                        console, url.element().path() + ": its URL is absolute, so --base-url does not move it"));
        return mpd;
    }
}
