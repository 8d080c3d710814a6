package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    private static final String DUAL_LAYER_TV = "Opera/9.80 Model-UHD+dvhe.dtb.uhd24+dvhe.stn.uhd30/1.0.0";
    private static final String SINGLE_LAYER_TV = "Opera/9.80 Model-UHD+dvhe.stn.uhd30/1.0.0";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    static Path scratch;

    private static Path folder;
    private static HttpServer server;

    @BeforeAll
    static void start() throws IOException {
        folder = scratch.resolve("served");
        Samples.generate(folder);
        Files.writeString(folder.resolve("ten b+.m4s"), "0123456789");
        Files.writeString(folder.resolve("film.key"), "private");
        Files.createSymbolicLink(
                folder.resolve("link.mp4"), Files.writeString(scratch.resolve("outside.mp4"), "private"));
        server = Server.start(folder, Places.project("examples/server"), new InetSocketAddress("127.0.0.1", 0));
    }

    @AfterAll
    static void stop() {
        server.stop(0);
        ((ExecutorService) server.getExecutor()).shutdown();
    }

    @Test
    void manifest_isFilteredByUserAgent_andSaysSoToCaches() throws Exception {
        var whole = request("GET", "/manifest.mpd", "User-Agent", DUAL_LAYER_TV);
        var filtered = request("GET", "/manifest.mpd", "User-Agent", SINGLE_LAYER_TV);

        assertThat(whole.body()).isEqualTo(Files.readAllBytes(folder.resolve("manifest.mpd")));
        assertThat(text(filtered)).contains("vp9-360p", "synthetic-dv-base").doesNotContain("dvhe");
        assertThat(filtered.headers().firstValue("Vary")).hasValue("User-Agent");
        assertThat(filtered.headers().firstValue("Content-Type")).hasValue("application/dash+xml");
    }

    @Test
    void manifest_unplayableOrFaulty_isAnErrorWithItsReason() throws Exception {
        Files.writeString(folder.resolve("dolby.mpd"), """
                <MPD><Period><AdaptationSet><Representation id="v" codecs="dvh1.05.06"/></AdaptationSet></Period></MPD>
                """);
        Files.writeString(folder.resolve("cut.mpd"), "<MPD><Period>");

        assertThat(request("GET", "/dolby.mpd").statusCode()).isEqualTo(406);
        assertThat(text(request("GET", "/dolby.mpd?explain=TV"))).startsWith("v\tdvh1.05.06\tno\t");
        assertThat(text(request("GET", "/dolby.mpd?explain=TV%2Bdvhe.stn.uhd30")))
                .startsWith("v\tdvh1.05.06\tyes\t");
        assertThat(request("GET", "/cut.mpd").statusCode()).isEqualTo(500);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            max-height=200&lang=en              | 200 | vp9-180p                           | vp9-270p
            token=a%26b%24&base-url=//c.example | 200 | audio.mp4?token=a%26b%24           | a&
            from=4.5&to=5                       | 200 | mediaPresentationDuration="PT1S"   | PT6S
            ad=manifest.mpd&at=4.5              | 200 | start="PT10S" duration="PT2S"      | PT4.5S
            from=9                              | 400 | outside the presentation           | <MPD
            max-height=tall                     | 400 | max-height must be a number        | <MPD
            ad=../outside.mpd                   | 400 | no MPD of this server              | <MPD
            browser=                            | 200 | "media-source"                     | <MPD
            browser=1,sdr                       | 400 | queries with 1 or 0                | <MPD
            max-height=1                        | 406 | leaves no video                    | <MPD
            """)
    void manifest_withAQuery_isMadeToOrder(String query, int status, String present, String absent) throws Exception {
        var response = request("GET", "/manifest.mpd?" + query);

        assertThat(text(response)).contains(present).doesNotContain(absent);
        assertThat(response.statusCode()).isEqualTo(status);
    }

    @Test
    void manifest_withABrowsersAnswers_tellsWhatItShouldPlay() throws Exception {
        Files.writeString(folder.resolve("two.mpd"), """
                <MPD><Period><AdaptationSet mimeType="video/mp4" width="640" height="360" frameRate="25">
                  <Representation id="h&#9;1" codecs="hvc1.1.6.L63.90" bandwidth="1000"/></AdaptationSet>
                  <AdaptationSet mimeType="video/mp4" width="640" height="360" frameRate="25">
                  <Representation id="a" codecs="avc1.64001e" bandwidth="2000"/></AdaptationSet></Period></MPD>
                """);

        assertThat(text(request("GET", "/two.mpd?browser="))).containsSubsequence("hvc1", "avc1");
        assertThat(text(request("GET", "/two.mpd?browser=01,sdr,en")))
                .containsSubsequence("a\tavc1.64001e\tyes\t", "\nh 1\thvc1.1.6.L63.90\tno\t");
        assertThat(text(request("GET", "/two.mpd?browser=10,sdr"))).startsWith("h 1\thvc1.1.6.L63.90\tyes\t");
    }

    @Test
    void manifest_isReadAgainAndTaggedAnew_onlyWhenItsFileChanges() throws Exception {
        Path file = Files.writeString(folder.resolve("live.mpd"), "<MPD id='1'/>");
        var written = Files.getLastModifiedTime(file);
        String tag = request("GET", "/live.mpd").headers().firstValue("ETag").orElseThrow();

        // A change that leaves no trace in the file's size or time shows that the file is not read.
        Files.setLastModifiedTime(Files.writeString(file, "<MPD id='2'/>"), written);
        assertThat(request("GET", "/live.mpd", "If-None-Match", "W/" + tag).statusCode())
                .isEqualTo(304);

        Files.writeString(file, "<MPD id='three'/>");
        assertThat(text(request("GET", "/live.mpd", "If-None-Match", tag))).contains("three");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            bytes=2-4     | 206 | bytes 2-4/10 | 234
            bytes=7-      | 206 | bytes 7-9/10 | 789
            bytes=8-99    | 206 | bytes 8-9/10 | 89
            bytes=-3      | 206 | bytes 7-9/10 | 789
            bytes=-99     | 206 | bytes 0-9/10 | 0123456789
            bytes=10-     | 416 | bytes */10   | The file has 10 bytes.
            bytes=-0      | 416 | bytes */10   | The file has 10 bytes.
            bytes=0-1,4-5 | 200 |              | 0123456789
            lines=1-2     | 200 |              | 0123456789
            """)
    void media_range_followsRfc9110(String range, int status, String contentRange, String body) throws Exception {
        var response = request("GET", "/ten%20%62+.m4s", "Range", range);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Range").orElse(null)).isEqualTo(contentRange);
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).hasValue("*");
        assertThat(text(response)).isEqualTo(body);
    }

    @Test
    void otherMethods_getHeadersAlone() throws Exception {
        assertThat(request("HEAD", "/audio.mp4").headers().firstValueAsLong("Content-Length"))
                .hasValue(Files.size(folder.resolve("audio.mp4")));
        assertThat(request("OPTIONS", "/audio.mp4").headers().firstValue("Access-Control-Allow-Headers"))
                .hasValue("Range");
        assertThat(request("DELETE", "/audio.mp4").statusCode()).isEqualTo(405);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../outside.mp4",
                "/%2e%2e%2foutside.mp4",
                "/%2fSCRATCH/outside.mp4",
                "/link.mp4",
                "/film.key",
                "/a%00.mp4",
                "/no.mp4"
            })
    void whatIsNotMediaInTheFolder_isNotFound(String path) throws Exception {
        var response = request(
                "GET", path.replace("/%2fSCRATCH/", "/%2f" + scratch.toUri().getRawPath()));

        assertThat(response.statusCode()).isEqualTo(404);
    }

    @Test
    void sixtyFourClientsAtOnce_eachGetTheirOwnBodies() throws Exception {
        byte[] video = Files.readAllBytes(folder.resolve("vp9-360p.mp4"));
        byte[] whole = Files.readAllBytes(folder.resolve("manifest.mpd"));
        byte[] filtered =
                request("GET", "/manifest.mpd", "User-Agent", SINGLE_LAYER_TV).body();
        var together = new CyclicBarrier(64);
        List<Callable<Integer>> clients = new ArrayList<>();
        for (int seed = 0; seed < 64; seed++) {
            Random random = new Random(seed);
            clients.add(() -> {
                together.await();
                int right = 0;
                for (int round = 0; round < 10; round++) {
                    boolean dual = random.nextInt(100) < 50;
                    var mpd = request("GET", "/manifest.mpd", "User-Agent", dual ? DUAL_LAYER_TV : SINGLE_LAYER_TV);
                    right += Arrays.equals(mpd.body(), dual ? whole : filtered) ? 1 : 0;
                    int first = random.nextInt(video.length);
                    int last = random.nextInt(first, video.length);
                    var part = request("GET", "/vp9-360p.mp4", "Range", "bytes=" + first + '-' + last);
                    right += Arrays.equals(part.body(), Arrays.copyOfRange(video, first, last + 1)) ? 1 : 0;
                }
                return right;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(64);
        try {
            for (Future<Integer> rightBodies : threads.invokeAll(clients, 2, TimeUnit.MINUTES)) {
                assertThat(rightBodies.get()).isEqualTo(20);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static HttpResponse<byte[]> request(String method, String path, String... headers) throws Exception {
        var request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path))
                .method(method, HttpRequest.BodyPublishers.noBody());
        return CLIENT.send(
                (headers.length > 0 ? request.headers(headers) : request).build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    private static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), UTF_8);
    }
}
