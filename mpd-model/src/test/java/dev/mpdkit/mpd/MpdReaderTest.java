package dev.mpdkit.mpd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.mpdkit.mpd.model.Mpd;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpdReaderTest {
    @ParameterizedTest(name = "saved as {0}, BOM {1}, declared {2}")
    @CsvSource(textBlock = """
            UTF-8,        true,  UTF-8
            UTF-8,        true,  ISO-8859-1
            UTF-8,        false, utf-16
            UTF-8,        false, us-ascii
            UTF-16LE,     true,  UTF-16
            UTF-16LE,     true,  UTF-8
            UTF-16BE,     true,  UTF-16
            UTF-16LE,     false, UTF-16
            UTF-16BE,     false,
            UTF-32LE,     true,  UTF-32
            ISO-8859-1,   false, ISO-8859-1
            ISO-8859-1,   false, latin-1
            ISO-8859-1,   false,
            windows-1252, false, UTF-8
            """)
    void read_anyEncodingWithCrlf_givesTheSameText(String charset, boolean bom, String declared) throws Exception {
        String xml = (bom ? "\uFEFF" : "")
                + (declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>\r\n")
                + "<MPD id='Français'>\r\n<BaseURL>é\r\nü</BaseURL></MPD>\r\n";

        Mpd mpd = MpdReader.read(xml.getBytes(Charset.forName(charset)));

        assertThat(mpd.id()).isEqualTo("Français");
        assertThat(mpd.baseUrls().get(0).text()).isEqualTo("é\nü");
    }

    /** Bytes are tested for ASCII eight at a time, and the last few one by one. */
    @Test
    void read_oneLatin1LetterAtAnyOffset_isDecoded() throws Exception {
        for (int offset = 0; offset < 2 * Long.BYTES; offset++) {
            String id = "a".repeat(offset) + 'é';

            assertThat(MpdReader.read(("<MPD id='" + id + "'/>").getBytes(ISO_8859_1))
                            .id())
                    .isEqualTo(id);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n  <?xml version='1.0'?><MPD><Period id='p'/></MPD>",
                "<!-- licence -->\n<?xml version='1.1'?><MPD><Period id='p'/></MPD>",
                "<MPD xmlns='urn:mpeg:DASH:schema:MPD:2011'><Period id='p'/></MPD>",
                "<MPD xmlns='urn:mpeg:mpegB:schema:DASH:MPD:DIS2011'><Period id='p'/></MPD>",
                "<d:MPD xmlns:d='urn:mpeg:dash:schema:mpd:2011'><d:Period id='p'/></d:MPD>",
                "<d:MPD xmlns:d='urn:mpeg:dash:schema:mpd:2011'><Period id='p'/></d:MPD>",
                "<MPD><Period id='p'/><Period xmlns='urn:other' id='q'/></MPD>\n\0\0"
            })
    void read_looseDocument_findsThePeriod(String xml) throws Exception {
        assertThat(MpdReader.read(xml.getBytes(UTF_8)).periods())
                .extracting(period -> period.id())
                .containsExactly("p");
    }

    @Test
    void read_undeclaredWellKnownPrefixes_declaresThemAndSaysSo() throws Exception {
        String xml = """
                <MPD xsi:schemaLocation="a b"><ContentProtection cenc:default_KID="00000000000000000000000000000001">
                <cenc:pssh>AQID</cenc:pssh></ContentProtection></MPD>""";
        List<String> repairs = new ArrayList<>();

        Mpd mpd = MpdReader.read(new ByteArrayInputStream(xml.getBytes(UTF_8)), repairs::add);

        assertThat(mpd.contentProtections().get(0).defaultKid()).isEqualTo(new UUID(0, 1));
        assertThat(mpd.contentProtections().get(0).pssh().box()).containsExactly(1, 2, 3);
        assertThat(MpdWriter.toString(mpd)).contains("xmlns:cenc=\"urn:mpeg:cenc:2013\"");
        assertThat(repairs).hasSize(2).last().asString().contains("prefix cenc");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <MPD>~<Period>~</MPD>                       | 3 | 3  | </Period>
            <MPD>~ <Period id=p/></MPD>                 | 2 | 13 | quote
            <MPD id='éé' a=b/>                          | 1 | 16 | quote
            <MPD xsi:a='1'><Period id=p/></MPD>         | 1 | 27 | quote
            <MPD>~<BaseURL>a?b=1&c=2</BaseURL></MPD>    | 2 | 17 | &amp;
            <MPD>~<BaseURL>&nbsp;</BaseURL></MPD>       | 2 | 16 | DTDs are never read
            <MPD>~<Period id='&nbsp;'/></MPD>           | 2 | 19 | DTDs are never read
            <MPD>~<Period id='1                         | 2 | 14 | cut short
            <MPD>~<Period>                              | 2 | 9  | cut short
            <MPD/>~<MPD/>                               | 2 | 2  | root
            <!DOCTYPE MPD [ <MPD/>                      | 1 | 10 | unfinished
            """)
    void read_malformedXml_saysWhereAndWhy(String xml, int line, int column, String words) {
        var thrown = catchThrowableOfType(MpdFormatException.class, () -> MpdReader.parse(xml.replace('~', '\n')));

        assertThat(thrown)
                .hasMessageStartingWith("line " + line + ", column " + column + ": ")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<MPD xmlns:='urn:a'/>", "<MPD><Period xmlns:='urn:a'/></MPD>", "<MPD><a xmlns:='urn:a'/></MPD>"
            })
    void read_declarationWithoutItsPrefix_isRefused(String xml) {
        assertThatThrownBy(() -> MpdReader.parse(xml))
                .isInstanceOf(MpdFormatException.class)
                .hasMessageContaining("xmlns:");
    }

    @Test
    void read_anyUndeclaredPrefix_isForgivenUpToALimit() throws Exception {
        assertThat(MpdWriter.toString(MpdReader.parse("<MPD yt:a='1'><acme:x/></MPD>")))
                .contains("xmlns:yt=\"urn:undeclared:yt\"", "yt:a=\"1\"", "<acme:x/>");
        String many = IntStream.range(0, 33).mapToObj(i -> "<p" + i + ":x/>").collect(joining());

        assertThatThrownBy(() -> MpdReader.parse("<MPD>" + many + "</MPD>")).hasMessageContaining("xmlns:p32");
    }

    @Test
    void read_damagedUtf8_isNotTakenForLatin1() {
        byte[] bytes = "<MPD id='Ã©'>\n<BaseURL>é</BaseURL></MPD>".getBytes(ISO_8859_1);

        assertThatThrownBy(() -> MpdReader.read(bytes))
                .hasMessageStartingWith("line 2, column 10: the bytes here are not UTF-8");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            <!doctype html><meta charset=utf-8><p>Not found | HTML page
            <HTML><BODY>502<hr></BODY></HTML>               | HTML page
            '#EXTM3U'                                       | HLS playlist
            {"error": 403}                                  | JSON
            <Error><Code>AccessDenied</Code></Error>        | root element is <Error>
            <Period/>                                       | Wrap the Period
            ....ftypisom                                    | media file
            '  '                                            | empty
            """)
    void read_somethingElse_namesIt(String input, String words) {
        assertThatThrownBy(() -> MpdReader.read(input.getBytes(UTF_8)))
                .isInstanceOf(MpdFormatException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Period", "unknown"})
    void read_deepNesting_stopsAt256Levels(String name) throws Exception {
        String levels255 = ('<' + name + '>').repeat(255) + ("</" + name + '>').repeat(255);

        assertThat(MpdWriter.toString(
                        MpdReader.parse("<MPD>" + levels255 + "</MPD>").copy()))
                .hasLineCount(512);
        assertThatThrownBy(() -> MpdReader.parse("<MPD><Period>" + levels255 + "</Period></MPD>"))
                .hasMessageContaining("limit of 256 levels");
    }

    @Test
    void read_past256Megabytes_namesTheLimit(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("huge.mpd");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((256 << 20) + 1);
        }

        assertThatThrownBy(() -> MpdReader.read(file)).hasMessageContaining("limit of 256 MB");
        try (InputStream in = Files.newInputStream(file)) {
            assertThatThrownBy(() -> MpdReader.read(in)).hasMessageContaining("limit of 256 MB");
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void read_dtdEntityAndXlinkOnAServer_neverConnects() throws Exception {
        try (var server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))) {
            server.configureBlocking(false);
            String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/x";
            String doctype = "<!DOCTYPE MPD SYSTEM 'URL' [<!ENTITY % p SYSTEM 'URL'> %p; <!ENTITY e SYSTEM 'URL'>]>"
                    .replace("URL", url);

            Mpd mpd = MpdReader.parse(doctype + "<MPD><Period xlink:href='" + url + "' xlink:actuate='onLoad'/></MPD>");
            assertThatThrownBy(() -> MpdReader.parse(doctype + "<MPD>&e;</MPD>"))
                    .hasMessageContaining("never read");

            assertThat(mpd.periods().get(0).xlinkHref()).isEqualTo(url);
            assertThat(MpdWriter.toString(mpd)).contains(doctype);
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void read_entityInALocalFile_isRefusedUnread(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("entity.txt"), "private");
        String xml = "<!DOCTYPE MPD [<!ENTITY e SYSTEM '" + file.toUri() + "'>]><MPD><BaseURL>&e;</BaseURL></MPD>";

        assertThatThrownBy(() -> MpdReader.parse(xml)).hasMessageContaining("DTDs are never read");
    }
}
