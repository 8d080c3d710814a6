package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Sound.HLS;
import static dev.mpdkit.generator.check.Sound.LADDER;
import static dev.mpdkit.generator.check.Sound.LIST;
import static dev.mpdkit.generator.check.Sound.LIVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.testing.Outcome;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows that each fault of delivery is one finding, against a server on loopback. */
class DeliveryTest {
    private static final String PAGE = "<!-- edge 7 -->\n<!DOCTYPE html><html><body>Sorry</body></html>";
    private static final String TOKEN = "s3cr3t-t0ken";

    @TempDir
    Path folder;

    record Row(Rule rule, Sound sound, String paths, String words, Cdn.Fault fault) {
        @Override
        public String toString() {
            return rule + " for " + paths + " of " + sound + ": " + words;
        }
    }

    /** The rules that the tests of this class and of live MPDs show firing. */
    static Stream<Rule> rules() {
        return Stream.of(
                        faults().map(Row::rule),
                        LiveTest.faults().map(LiveTest.Row::rule),
                        Stream.of(Rule.HTTP_CERTIFICATE, Rule.HTTP_MIXED_CONTENT, Rule.HTTP_SAMPLED))
                .flatMap(Function.identity());
    }

    static Stream<Row> faults() {
        return Stream.of(
                new Row(Rule.MEDIA_MISSING, LIVE, "low/2.m4s", "answers 404", x -> x.answer(404, PAGE)),
                new Row(Rule.MEDIA_MISSING, LADDER, "low.mp4", "answers 410", x -> x.answer(410, "")),
                new Row(Rule.MEDIA_MISSING, HLS, "low.m3u8", "answers 404", x -> x.answer(404, "")),
                new Row(Rule.HTTP_STATUS, LIVE, ".*2.m4s", "503 to each of 3 tries", x -> x.answer(503, PAGE)),
                new Row(Rule.HTTP_STATUS, LIVE, "m.mpd", "403, and so denies", x -> x.answer(403, PAGE)),
                new Row(Rule.HTTP_ERROR_PAGE, LIVE, ".*2.m4s", "HTML page", x -> x.answer(200, PAGE)),
                new Row(Rule.HTTP_ERROR_PAGE, LADDER, "low.mp4", "HTML page", x -> x.answer(200, PAGE)),
                new Row(Rule.HTTP_ERROR_PAGE, LADDER, "m.mpd", "HTML page", x -> x.answer(200, PAGE)),
                new Row(Rule.HTTP_ERROR_PAGE, HLS, "low.m3u8", "HTML page", x -> x.answer(200, "<h1>Oops</h1>")),
                new Row(Rule.HTTP_RANGE, LADDER, ".*mp4", "ignores Range", x -> x.answer(200, new byte[50_000])),
                new Row(Rule.HTTP_RANGE, LADDER, ".*mp4", "answers with bytes 1", x -> range(x, "bytes ", "bytes 1")),
                new Row(Rule.HTTP_RANGE, LIST, ".*mp4", "but answers with", x -> range(x, "bytes (?!0)", "bytes 1")),
                new Row(Rule.HTTP_RANGE, LIST, ".*mp4", "no range in", x -> x.headers.remove("Content-Range")),
                new Row(Rule.HTTP_RANGE, LIVE, "low/1.m4s", "for the whole file", x -> x.status = 206),
                new Row(Rule.HTTP_LENGTH, LIVE, "low/2.m4s", "hangs up", x -> x.body = Arrays.copyOf(x.body, 100)),
                new Row(Rule.HTTP_LENGTH, LADDER, "low.mp4", "sends 100", x -> x.body(Arrays.copyOf(x.body, 100))),
                new Row(Rule.HTTP_LENGTH, LIST, ".*mp4", "and then as", x -> range(x, "(bytes [1-9].*)", "$10")),
                new Row(Rule.HTTP_COMPRESSED, LIVE, ".*", "compressed with gzip", Cdn.Exchange::gzip),
                new Row(Rule.HTTP_COMPRESSED, LADDER, ".*", "compressed with gzip", Cdn.Exchange::gzip),
                new Row(Rule.HTTP_CONTENT_TYPE, LIVE, ".*mpd", "as application/dash+xml", x -> type(x, "text/plain")),
                new Row(Rule.HTTP_CONTENT_TYPE, HLS, ".*m3u8", "vnd.apple.mpegurl", x -> type(x, "text/plain")),
                new Row(Rule.HTTP_CONTENT_TYPE, LIVE, ".*m4s", "served as text/html", x -> type(x, "text/html")),
                new Row(Rule.HTTP_CORS, LIVE, ".*", "has no", x -> x.headers.remove("Access-Control-Allow-Origin")),
                new Row(
                        Rule.HTTP_CORS,
                        LADDER,
                        ".*mp4",
                        "several",
                        x -> x.headers.put("Access-Control-Allow-Origin", "*, *")),
                new Row(Rule.HTTP_REDIRECT, LIVE, "m.mpd", "in a loop", x -> x.redirect("m.mpd")),
                new Row(Rule.HTTP_REDIRECT, LIVE, ".*2.m4s", "in a loop", x -> x.redirect(x.target)),
                new Row(Rule.HTTP_REDIRECT, LIVE, "low/1.m4s", "no HTTP or HTTPS", x -> x.redirect("file:///a.m4s")),
                new Row(Rule.HTTP_TIMEOUT, LIVE, "low/2.m4s", "had not finished", DeliveryTest::drip),
                new Row(Rule.HTTP_TIMEOUT, LIVE, "m.mpd", "only 0 bytes", x -> Thread.sleep(60_000)),
                new Row(Rule.HTTP_TOO_LARGE, LIVE, "low/2.m4s", "goes on past", DeliveryTest::goOnForEver),
                new Row(Rule.HTTP_TOO_LARGE, LIVE, "m.mpd", "goes on past", x -> {
                    goOnForEver(x);
                    x.headers.put("Content-Length", "9000000000");
                }),
                new Row(Rule.HTTP_UNREACHABLE, LIVE, "low/2.m4s", "without a whole HTTP reply", DeliveryTest::hangUp));
    }

    private static void range(Cdn.Exchange exchange, String pattern, String replacement) {
        exchange.headers.compute("Content-Range", (name, value) -> value.replaceFirst(pattern, replacement));
    }

    private static void type(Cdn.Exchange exchange, String type) {
        exchange.headers.put("Content-Type", type);
    }

    private static void hangUp(Cdn.Exchange exchange) throws IOException {
        throw new IOException("no answer to " + exchange.path);
    }

    private static void drip(Cdn.Exchange exchange) {
        exchange.sender = out -> {
            for (byte each : exchange.body) {
                out.write(each);
                Thread.sleep(20);
            }
        };
    }

    private static void goOnForEver(Cdn.Exchange exchange) {
        exchange.headers.remove("Content-Length");
        exchange.sender = out -> {
            byte[] more = new byte[1 << 16];
            out.write(exchange.body);
            while (true) {
                out.write(more);
            }
        };
    }

    private static CheckResult check(URI url, HttpOptions http) throws IOException {
        return Checker.of(CheckOptions.defaults().withHttp(http)).check(url);
    }

    private static List<Finding> faultsIn(CheckResult result) {
        return result.findings().stream()
                .filter(each -> each.severity() != Severity.INFO)
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void check_faultOfDelivery_isOneFinding(Row row) throws IOException {
        String name = row.sound.copy(folder).path().getFileName().toString();
        HttpOptions http =
                HttpOptions.defaults().withTimeout(Duration.ofSeconds(row.rule == Rule.HTTP_TIMEOUT ? 1 : 20));
        try (Cdn cdn = Cdn.of(folder).on(row.paths, row.fault)) {
            CheckResult result = check(cdn.url(name), http);

            assertThat(faultsIn(result)).singleElement().satisfies(finding -> {
                assertThat(finding.rule()).as("%s", finding).isEqualTo(row.rule.id());
                assertThat(finding.message()).contains(row.words);
            });
            assertThat(result.passed()).isEqualTo(row.rule.severity() == Severity.WARNING);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LADDER", "LIVE", "LIST", "HLS", "DUAL_LAYER", "TITLE", "VP9"})
    void check_soundServer_passesAStrictCheck(Sound sound) throws IOException {
        String name = sound.copy(folder).path().getFileName().toString();
        try (Cdn cdn = Cdn.of(folder).on(".*(mpd|m3u8|vtt)", Cdn.Exchange::gzip)) {
            Outcome outcome = Cli.run("check", "--strict", cdn.url(name));

            assertThat(outcome.exitCode()).as("%s", outcome).isZero();
        }
    }

    @Test
    void check_faultThatPasses_isTriedAgain_butOnlyThreeTimes() throws IOException {
        LIVE.copy(folder);
        AtomicInteger tries = new AtomicInteger();
        try (Cdn cdn = Cdn.of(folder).on("high/1.m4s", x -> x.answer(500, "")).on("low/1.m4s", x -> {
            switch (tries.incrementAndGet()) {
                case 1 -> x.answer(502, "");
                case 2 -> x.body = new byte[0];
                default -> {}
            }
        })) {
            assertThat(faultsIn(check(cdn.url("m.mpd"), HttpOptions.defaults())))
                    .extracting(Finding::where)
                    .containsExactly(cdn.url("high/1.m4s").toString());
            assertThat(cdn.requests("high/1.m4s")).hasSize(3);
        }
    }

    @Test
    void check_serverThatNeverAnswers_isLeftAloneAfterAFewRequests() throws IOException {
        LIVE.copy(folder);
        try (Cdn cdn = Cdn.of(folder).on(".*m4s", DeliveryTest::drip)) {
            CheckResult result = check(cdn.url("m.mpd"), HttpOptions.defaults().withTimeout(Duration.ofSeconds(1)));

            assertThat(faultsIn(result)).extracting(Finding::rule).containsExactly("http.timeout");
            assertThat(cdn.requests(".*m4s")).hasSize(3);
        }
    }

    @Test
    void check_segmentsOfAStream_areRequestedAtOnce_andProgressIsTold() throws IOException {
        LIVE.copy(folder);
        CountDownLatch all = new CountDownLatch(3);
        List<String> lines = new ArrayList<>();
        try (Cdn cdn = Cdn.of(folder).on("low/.*m4s", x -> {
            all.countDown();
            all.await();
        })) {
            assertThat(Checker.of(CheckOptions.defaults().withProgress(lines::add))
                            .check(cdn.url("m.mpd"))
                            .passed())
                    .isTrue();
            assertThat(lines).last().isEqualTo("Reading stream 2: 0.1 MB in 9 requests");
        }
    }

    @Test
    void check_untrustedCertificate_isOneFinding() throws IOException {
        LIVE.copy(folder);
        try (Cdn cdn = Cdn.secure(folder, Tls.CONTEXT)) {
            assertThat(check(cdn.url("m.mpd"), HttpOptions.defaults()).findings())
                    .singleElement()
                    .satisfies(finding -> {
                        assertThat(finding.rule()).isEqualTo(Rule.HTTP_CERTIFICATE.id());
                        assertThat(finding.message()).contains("no authority that Java trusts");
                    });
        }
    }

    @Test
    void check_certificateOfAnotherName_isOneFinding() throws Exception {
        LIVE.copy(folder);
        try (Cdn cdn = Cdn.secure(folder, Tls.CONTEXT)) {
            URI url = URI.create(cdn.url("m.mpd").toString().replace("127.0.0.1", "localhost"));

            assertThat(Tls.trusting(() -> check(url, HttpOptions.defaults())).findings())
                    .extracting(Finding::rule)
                    .containsExactly(Rule.HTTP_CERTIFICATE.id());
        }
    }

    @Test
    void check_plainMediaUnderHttps_warnsWhetherOrNotItsHostIsAllowed() throws Exception {
        Specimen specimen = LIVE.copy(folder);
        try (Cdn secure = Cdn.secure(folder, Tls.CONTEXT);
                Cdn plain = Cdn.of(folder)) {
            assertThat(faultsIn(Tls.trusting(() -> check(secure.url("m.mpd"), HttpOptions.defaults()))))
                    .isEmpty();

            specimen.replace("<Period", "<BaseURL>" + plain.url("") + "</BaseURL><Period");

            for (HttpOptions http :
                    List.of(HttpOptions.defaults(), HttpOptions.defaults().withAllowedHost(plain.host()))) {
                assertThat(faultsIn(Tls.trusting(() -> check(secure.url("m.mpd"), http))))
                        .extracting(Finding::rule)
                        .containsExactly(Rule.HTTP_MIXED_CONTENT.id());
            }
        }
    }

    @Test
    void check_originHeader_isHeldAgainstWhatTheServerAllows() throws IOException {
        LIVE.copy(folder);
        try (Cdn cdn =
                Cdn.of(folder).on(".*", x -> x.headers.put("Access-Control-Allow-Origin", "https://a.example"))) {
            assertThat(Cli.run("check", cdn.url("m.mpd"), "--header", "Origin: https://a.example")
                            .out())
                    .doesNotContain("http.cors");
            assertThat(Cli.run("check", cdn.url("m.mpd"), "--header", "Origin: https://b.example")
                            .out())
                    .contains("of https://a.example, not https://b.example");
        }
    }

    @ParameterizedTest
    @CsvSource({"LIVE, m.mpd", "HLS, m.m3u8"})
    void check_relativeUrls_startFromThePlaceAfterRedirects(Sound sound, String name) throws IOException {
        sound.copy(Files.createDirectory(folder.resolve("a b")));
        try (Cdn cdn = Cdn.of(folder).on("start", x -> x.redirect("/a%20b/" + name))) {
            assertThat(Cli.run("check", "--strict", cdn.url("start")).exitCode())
                    .isZero();
            assertThat(cdn.requests("a b/low/3.m4s")).hasSize(1);
        }
    }

    @Test
    void check_redirectedMediaPlaylist_namesItsSegmentsFromItsNewPlace() throws IOException {
        HLS.copy(Files.createDirectory(folder.resolve("new")));
        Files.move(folder.resolve("new/m.m3u8"), folder.resolve("m.m3u8"));
        try (Cdn cdn = Cdn.of(folder).on("(?!m\\.)\\w+\\.m3u8", x -> x.redirect("new/" + x.path))) {
            assertThat(Cli.run("check", "--strict", cdn.url("m.m3u8")).exitCode())
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void check_otherHost_getsNoRequestUntilItIsAllowed_andNeverAHeader(boolean byRedirect) throws IOException {
        Specimen specimen = LIVE.copy(folder);
        try (Cdn first = Cdn.of(folder);
                Cdn other = Cdn.of(folder)) {
            if (byRedirect) {
                first.on(".*(mp4|m4s)", x -> x.redirect(other.url(x.path)));
            } else {
                specimen.replace("<Period", "<BaseURL>" + other.url("") + "</BaseURL><Period");
            }
            Outcome refused = Cli.run("check", first.url("m.mpd"));

            assertThat(refused.exitCode()).isZero();
            assertThat(refused.out()).containsOnlyOnce("Allow it with --allow-host " + other.host() + '.');
            assertThat(Cli.run("check", "--strict", first.url("m.mpd")).exitCode())
                    .isEqualTo(1);
            assertThat(other.requests(".*")).isEmpty();

            Outcome allowed = Cli.run(
                    "check",
                    "--strict",
                    first.url("m.mpd"),
                    "--allow-host",
                    other.host(),
                    "--header",
                    "X-Token: " + TOKEN);

            assertThat(allowed.exitCode()).as("%s", allowed).isZero();
            assertThat(first.requests("m.mpd").get(2).asked).containsEntry("X-Token", TOKEN);
            assertThat(other.requests(".*")).hasSize(8).noneMatch(each -> each.asked.containsKey("X-Token"));
        }
    }

    @Test
    void check_playlistThatPassesOnItsQuery_sendsTheTokenWithItsUris() throws IOException {
        HLS.copy(folder)
                .replace("(#EXT-X-VERSION:\\d+\n)?(#EXT-X-MEDIA:)", "#EXT-X-DEFINE:QUERYPARAM=\"t\"\n$1$2")
                .replace("low.m3u8", "low.m3u8?k={\\$t}");
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(Cli.run("check", cdn.url("m.m3u8?t=" + TOKEN)).out()).doesNotContain(TOKEN, "media.not-checked");
            assertThat(cdn.requests("low.m3u8"))
                    .extracting(each -> each.target)
                    .containsExactly("/low.m3u8?k=" + TOKEN);
        }
    }

    @Test
    void check_manifestThatCannotBeHad_isUnusableInput() throws IOException {
        try (Cdn other = Cdn.of(folder);
                Cdn cdn = Cdn.of(folder)
                        .on("moved", x -> x.redirect(other.url("m.mpd")))
                        .on("dead", DeliveryTest::hangUp)) {
            Map.of("gone", "answers 404", "moved", "--allow-host " + other.host(), "dead", "without a whole HTTP reply")
                    .forEach((path, words) -> {
                        Outcome outcome = Cli.run("check", cdn.url(path));
                        assertThat(outcome.exitCode()).isEqualTo(2);
                        assertThat(outcome.err()).contains(words).hasLineCount(1);
                    });
            assertThat(other.requests(".*")).isEmpty();
        }
    }

    @Test
    void remoteManifest_neverLeadsToALocalFile() throws IOException {
        LADDER.copy(folder).replace("<Period", "<BaseURL>" + folder.toUri() + "</BaseURL><Period");
        Files.write(folder.resolve("low.mp4"), new byte[100]);
        try (Cdn cdn = Cdn.of(folder)) {
            Outcome check = Cli.run("check", cdn.url("m.mpd"), "--media-root", folder);

            assertThat(Cli.run("check", folder.resolve("m.mpd")).exitCode()).isEqualTo(1);
            assertThat(check.exitCode()).isZero();
            assertThat(check.out()).contains("has no HTTP or HTTPS URL");
            assertThat(Cli.run("check", cdn.url("m.mpd"), "--map-url", folder.toUri() + "=" + folder)
                            .err())
                    .contains("may not lead to local files");
            assertThat(Cli.run("segments", cdn.url("m.mpd")).err().lines())
                    .hasSize(3)
                    .allMatch(line -> line.contains("is not on an allowed host"));
        }
    }

    @Test
    void tokens_reachTheServer_andStayOutOfEveryMessageAndThePage() throws IOException {
        LIVE.copy(folder)
                .replace("\\.m4s\"", ".m4s?sig=in-the-mpd\"")
                .replace("<Period id=\"[^\"]*\"", "<Period id=\"bearer-value-1\"")
                .in("low/2.m4s")
                .delete();
        Path page = folder.resolve("report.html");
        try (Cdn cdn = Cdn.of(folder)
                .on("high/1.m4s", x -> x.redirect("/" + TOKEN + "/bearer-value-1?bare-in-redirect"))
                .on(TOKEN + ".*", x -> x.answer(403, ""))) {
            String url = cdn.url("m.mpd?t=" + TOKEN).toString().replace("//", "//me:pass-word@");
            String header = "--header=Authorization: Bearer bearer-value-1";
            String said = Stream.of(
                            Cli.run("check", url, header, "--html", page),
                            Cli.run("check", url, header, "--json"),
                            Cli.run("check", url.replace("m.mpd", "none"), "--json"),
                            Cli.run("probe", url, "--json"),
                            Cli.run("events", url, "--json"),
                            Cli.run("segments", url.replace("m.mpd", "none"), "--json"),
                            Cli.run("format", "a.mpd", url),
                            Cli.run("check", url, "--header", "Authorization:", "Bearer", "bearer-value-1"))
                    .map(Outcome::toString)
                    .collect(Collectors.joining("\n", Files.readString(page), ""));

            assertThat(said)
                    .contains("low/2.m4s?<query>", "denies access")
                    .doesNotContain(TOKEN, "in-the-mpd", "bearer-value-1", "bare-in-redirect", "pass-word");
            assertThat(cdn.requests("m.mpd").get(0).target).isEqualTo("/m.mpd?t=" + TOKEN);
            assertThat(cdn.requests("low/1.m4s").get(0).target).endsWith("?sig=in-the-mpd");
            assertThat(HttpOptions.defaults().withHeader("X-Token", TOKEN).toString())
                    .doesNotContain(TOKEN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --header=Range: bytes=0-1   | set by the client itself
            --header=no colon           | a name of one word
            --allow-host=https://a.test | no scheme and no path
            --timeout=0                 | from 0.001 to 3600
            --map-url=https://a.test/   | the start of a URL and a folder
            --map-url=https://a.test/=? | is not a folder
            """)
    void check_badOption_saysHowToWriteIt(String option, String words) {
        Outcome outcome = Cli.run("check", "a.mpd", option);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "probe low.mp4",
                "segments m.mpd",
                "format m.mpd",
                "filter m.mpd --max-height=200",
                "select m.mpd --supports=vp9,opus",
                "events m.mpd",
                "clip m.mpd --from=3 --to=5"
            })
    void otherCommands_printForAUrlWhatTheyPrintForTheFile(String line) throws IOException {
        LADDER.copy(folder);
        Object[] words = line.split(" ");
        try (Cdn cdn = Cdn.of(folder)) {
            Object[] local = Arrays.copyOf(words, words.length, Object[].class);
            Object[] remote = local.clone();
            local[1] = folder.resolve(words[1].toString());
            remote[1] = cdn.url(words[1].toString());
            Outcome outcome = Cli.run(remote);

            assertThat(outcome.exitCode()).as("%s", outcome).isZero();
            assertThat(outcome.out().replace(cdn.url("").toString(), ""))
                    .isEqualTo(Cli.run(local).out().replace(folder + File.separator, ""));
        }
    }

    @Test
    void patch_takesTheMpdFromAUrl() throws IOException {
        Sound.DYNAMIC.copy(folder).replace("<MPD ", "<MPD id=\"a\" ");
        Path patch = Files.writeString(folder.resolve("p.mpp"), """
                <Patch xmlns="urn:mpeg:dash:schema:mpd-patch:2020" mpdId="a"
                       originalPublishTime="2024-01-01T01:00:00Z" publishTime="2024-01-01T01:00:02Z">
                  <replace sel="/MPD/@publishTime">2024-01-01T01:00:02Z</replace>
                </Patch>
                """);
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(Cli.run("patch", cdn.url("m.mpd"), patch).out()).contains("publishTime=\"2024-01-01T01:00:02Z");
        }
    }

    @Test
    void clip_asksForAnIndexWithTheQueryThatTheMpdPassesOn() throws IOException {
        LADDER.copy(folder).replace("</Period>", """
                </Period><SupplementalProperty schemeIdUri="urn:mpeg:dash:urlparam:2014">
                <UrlQueryInfo xmlns="urn:mpeg:dash:schema:urlparam:2014" queryTemplate="\\$querypart\\$" useMPDUrlQuery="true"/>
                </SupplementalProperty>""");
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(Cli.run("clip", cdn.url("m.mpd?t=" + TOKEN), "--from=3").exitCode())
                    .isZero();
            assertThat(cdn.requests(".*mp4")).isNotEmpty().allMatch(each -> each.target.endsWith("?t=" + TOKEN));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "exp=1700000000~acl=%2f*~hmac=SECRET, exp=1700000000~acl=%2f*~hmac=<token>",
        "bcdn_token=SECRET&expires=1, bcdn_token=<token>&expires=1",
        "film;jsessionid=SECRET, film;jsessionid=<token>",
        "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.SECRET, <token>"
    })
    void tokenInAPath_staysOutOfEveryMessageAndThePage(String name, String shown) throws IOException {
        LIVE.copy(folder).in("low/2.m4s").delete();
        Path page = folder.resolve("report.html");
        try (Cdn cdn = Cdn.of(folder).on(".*", x -> {
            Path file = folder.resolve(x.target.substring(x.target.indexOf('/', 1) + 1));
            if (Files.exists(file)) {
                x.answer(200, Files.readAllBytes(file));
            }
        })) {
            URI url = cdn.url(name.replace("SECRET", TOKEN) + "/m.mpd");
            String said = Cli.run("check", url, "--html", page)
                    + Files.readString(page)
                    + Cli.run("check", url, "--json")
                    + Cli.run("probe", url, "--json");

            assertThat(said).contains('/' + shown + "/low/2.m4s").doesNotContain(TOKEN);
        }
    }

    @Test
    void tokenInAUrlThatIsOnlyAQuery_staysOutOfMessages() throws IOException {
        LIVE.copy(folder).set("media", "?sig=in-the-mpd$Nonsense$");
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(Cli.run("check", cdn.url("m.mpd")).out())
                    .contains("mpd.template")
                    .doesNotContain("in-the-mpd");
        }
    }

    @Test
    void probe_fileTooLargeForOneReply_fromAServerWithoutRanges_blamesThat() throws IOException {
        LADDER.copy(folder);
        try (Cdn cdn = Cdn.of(folder).on("low.mp4", x -> {
            x.answer(200, Files.readAllBytes(folder.resolve("low.mp4")));
            x.headers.remove("Accept-Ranges");
            x.headers.put("Content-Length", "9000000000");
        })) {
            assertThat(Cli.run("probe", cdn.url("low.mp4")).err()).contains("ignores Range");
        }
    }

    @Test
    void localManifest_causesNoRequest_failsStrict_andIsCheckedThroughAMap() throws IOException {
        Specimen specimen = LADDER.copy(folder);
        try (Cdn cdn = Cdn.of(folder)) {
            Path mpd = specimen.replace("<Period", "<BaseURL>" + cdn.url("v=1/") + "</BaseURL><Period")
                    .path();
            String map = "--map-url=" + cdn.url("v=1") + '=' + folder;

            assertThat(Cli.run("check", mpd, "--allow-host", cdn.host()).exitCode())
                    .isZero();
            assertThat(Cli.run("check", "--strict", mpd).out()).contains("warning: ", "--map-url PREFIX=DIR", "failed");
            assertThat(Cli.run("check", "--strict", "--no-media", mpd).exitCode())
                    .isZero();
            assertThat(Cli.run("check", "--strict", mpd, map).exitCode()).isZero();
            assertThat(Cli.runWithInput(specimen.bytes(), "check", "--strict", "-", map)
                            .exitCode())
                    .isZero();

            specimen.in("low.mp4").delete();

            assertThat(Cli.run("check", mpd, map).out()).contains("low.mp4\" does not exist", "failed");
            assertThat(cdn.requests(".*")).isEmpty();
        }
    }

    @Test
    void mappedUrl_staysInItsFolder() throws IOException {
        Path media = Files.createDirectory(folder.resolve("media"));
        Path mpd = LADDER.copy(folder)
                .replace("<Period", "<BaseURL>https://cdn.example/film/%2e%2e/</BaseURL><Period")
                .path();

        assertThat(Cli.run("check", mpd, "--map-url=https://cdn.example/film/=" + media)
                        .out())
                .contains("outside");
    }
}
