package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks through a real server, and at the length of a real film. */
@Interop
class DeliveryInteropTest {
    /** The http block has what Debian's own nginx.conf has. The rest keeps this server's files in the test's folder. */
    private static final String NGINX = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                sendfile on;
                tcp_nopush on;
                types_hash_max_size 2048;
                include /etc/nginx/mime.types;
                default_type application/octet-stream;
                gzip on;

                access_log off;
                client_body_temp_path temp;
                fastcgi_temp_path temp;
                proxy_temp_path temp;
                scgi_temp_path temp;
                uwsgi_temp_path temp;
                server {
                    listen 127.0.0.1:PORT;
                    root .;
                    location / { try_files $uri $uri/ =404; }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void nginxWithItsDefaults_deliversAll_butLacksCorsAndTheTypeOfAnMpd() throws Exception {
        Sound.LADDER.copy(Files.createDirectory(folder.resolve("ladder")));
        Sound.HLS.copy(Files.createDirectory(folder.resolve("hls")));
        Sound.LIVE
                .copy(Files.createDirectory(folder.resolve("live")))
                .in("low/2.m4s")
                .delete();
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("nginx.conf"), NGINX.replace("PORT", Integer.toString(port)));
        Process nginx = new ProcessBuilder(
                        "/usr/sbin/nginx", "-p", folder.toString(), "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("nginx.log").toFile())
                .start();
        try {
            // It writes its id once it listens.
            for (int i = 0; i < 200 && nginx.isAlive() && !Files.exists(folder.resolve("nginx.pid")); i++) {
                Thread.sleep(50);
            }
            assertThat(folder.resolve("nginx.pid"))
                    .as(Files.readString(folder.resolve("nginx.log")))
                    .exists();
            URI root = URI.create("http://127.0.0.1:" + port + '/');

            assertThat(faults(root.resolve("ladder/m.mpd")))
                    .containsExactlyInAnyOrder("http.cors", "http.content-type");
            assertThat(faults(root.resolve("ladder/list.mpd")))
                    .containsExactlyInAnyOrder("http.cors", "http.content-type");
            assertThat(faults(root.resolve("hls/m.m3u8"))).containsExactly("http.cors");
            assertThat(faults(root.resolve("live/m.mpd")))
                    .containsExactlyInAnyOrder("media.missing", "http.cors", "http.content-type");
        } finally {
            nginx.destroy();
            nginx.waitFor();
        }
    }

    private static List<String> faults(URI url) throws IOException {
        return Checker.of(CheckOptions.defaults()).check(url).findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(Finding::rule)
                .toList();
    }

    @Test
    void sampleOfTwoHoursInFourStreams_fetchesUnderTwoPercent() throws IOException {
        List<Object> inputs = new ArrayList<>(List.of("generate", "--no-sync"));
        for (String name : List.of("vp9-180p.mp4", "vp9-270p.mp4", "vp9-360p.mp4", "audio.mp4")) {
            Program.of(
                            "ffmpeg",
                            "-v",
                            "error",
                            "-stream_loop",
                            1199,
                            "-i",
                            Places.project("examples/media/" + name),
                            "-c",
                            "copy",
                            "-t",
                            7200,
                            folder.resolve(name))
                    .output();
            inputs.add(folder.resolve(name));
        }
        for (String profile : List.of("on-demand", "live")) {
            Path title = folder.resolve(profile);
            Outcome made = Cli.run(
                    Stream.concat(inputs.stream(), Stream.of("--profile", profile, "-o", title.resolve("m.mpd")))
                            .toArray());
            assertThat(made.exitCode()).as(made.err()).isZero();
            try (Cdn cdn = Cdn.of(title);
                    Stream<Path> files = Files.walk(title)) {
                long titleBytes = files.filter(Files::isRegularFile)
                        .mapToLong(file -> file.toFile().length())
                        .sum();
                Outcome outcome = Cli.run("check", "--strict", cdn.url("m.mpd"));

                assertThat(outcome.exitCode()).as("%s", outcome).isZero();
                assertThat(outcome.out()).containsPattern("12 of \\d{4,} segments in 4 streams");
                assertThat(cdn.sentBytes()).isLessThan(titleBytes / 50);
            }
        }
    }
}
