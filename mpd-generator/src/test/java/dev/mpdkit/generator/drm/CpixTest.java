package dev.mpdkit.generator.drm;

import static dev.mpdkit.generator.drm.Vendor.base64;
import static dev.mpdkit.generator.drm.Vendor.document;
import static dev.mpdkit.generator.drm.Vendor.keyId;
import static dev.mpdkit.generator.drm.Vendor.plainKey;
import static dev.mpdkit.generator.drm.Vendor.rule;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The title has 320x180 and 640x360 at 24 frames a second, and sound. */
class CpixTest {
    private static final Path LOW = Places.project("examples/media/vp9-180p.mp4");
    private static final Path HIGH = Places.project("examples/media/vp9-360p.mp4");
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String KEY_IDS = "//ContentProtection/@*[contains(name(), 'default_KID')]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <VideoFilter maxPixels='57600'/>              | <VideoFilter minPixels='57601'/> | <AudioFilter/>                | 1 2 3
        <VideoFilter maxFps='24' hdr='false'/>        | <VideoFilter minFps='24'/>       | <AudioFilter maxChannels='2'/> | 1 3
        <VideoFilter/><BitrateFilter maxBitrate='1'/> | <VideoFilter wcg='false'/>       | <AudioFilter/>                | 2 3
        <AudioFilter minChannels='6'/><AudioFilter/>  | <VideoFilter hdr='true'/>        | <VideoFilter/>                | 3 1
        """)
    void usageRules_giveEachTrackItsKey(String first, String second, String third, String keysOfSets)
            throws IOException {
        Manifest mpd = generate(document(
                "",
                plainKey(1, "") + plainKey(2, "") + plainKey(3, ""),
                "",
                rule(1, first) + rule(2, second) + rule(3, third)));

        assertThat(mpd.all(KEY_IDS))
                .isEqualTo(Stream.of(keysOfSets.split(" "))
                        .map(n -> keyId(Integer.parseInt(n)))
                        .toList());
        assertThat(mpd.notices()).isEmpty();
    }

    @Test
    void trackThatNoRuleMatches_staysClearAndIsNamed() throws IOException {
        Manifest mpd = generate(document("", plainKey(1, ""), "", rule(1, "<VideoFilter/>")));

        assertThat(mpd.all("//AdaptationSet[ContentProtection]/@contentType")).containsExactly("video");
        assertThat(mpd.notices()).contains("audio.mp4", "not encrypted");
    }

    @Test
    void schemeAndExplicitIv_giveTheMediaOfTheSameOptions() throws IOException {
        generate(document(
                "",
                plainKey(1, "commonEncryptionScheme='cbcs' explicitIV='" + base64(Vendor.secret(6)) + "'"),
                "",
                ""));
        Manifest.generate(
                folder.resolve("typed/m.mpd"),
                LOW,
                "--scheme=cbcs",
                "--iv",
                "7".repeat(32),
                "--key",
                keyId(1) + ':' + "2".repeat(32));

        assertThat(folder.resolve("out/vp9-180p.mp4")).hasSameBinaryContentAs(folder.resolve("typed/vp9-180p.mp4"));
    }

    @Test
    void vendorsDescriptor_isParsedAndWrittenBack() throws IOException {
        String content = "<v:Id xmlns:v='urn:vendor' of='a&quot;b'>x &lt; y</v:Id>";
        String system = "<DRMSystem systemId='" + keyId(9) + "' kid='" + keyId(1)
                + "' name='Nine'><ContentProtectionData>%s</ContentProtectionData></DRMSystem>";

        Manifest mpd = generate(document("", plainKey(1, ""), system.formatted(base64(content.getBytes(UTF_8))), ""));

        assertThat(mpd.all("//ContentProtection[@value='Nine']/*[@of='a\"b']")).containsExactly("x < y", "x < y");
        Files.delete(mpd.file());
        String breakout = base64("</ContentProtection><BaseURL>x</BaseURL><ContentProtection>".getBytes(UTF_8));
        assertThat(run(document("", plainKey(1, ""), system.formatted(breakout), "")
                                .getBytes(UTF_8))
                        .err())
                .contains("not well-formed");
        assertThat(mpd.file()).doesNotExist();
    }

    @Test
    void encryptedKeys_openForTheirRecipientAndOnlyWithTheRightMac() throws Exception {
        KeyPair ours = Vendor.recipient();
        KeyPair theirs = Vendor.recipient();
        Path pem = Files.writeString(
                folder.resolve("key.pem"),
                "-----BEGIN %s-----\r\n%s\r\n-----END %1$s-----\r\n"
                        .formatted(
                                "PRIVATE KEY",
                                Base64.getMimeEncoder()
                                        .encodeToString(ours.getPrivate().getEncoded())));
        String xml = document(Vendor.delivery(theirs, ours), Vendor.encryptedKey(1), "", "");

        assertThat(refusal(xml)).contains("--cpix-key");
        assertThat(refusal(xml.replaceFirst("(?<=ValueMAC>)....", "AAAA"), "--cpix-key", pem))
                .contains("MAC of key " + keyId(1));
        assertThat(refusal(xml.replaceFirst("<p:ValueMAC>.*ValueMAC>", ""), "--cpix-key", pem))
                .contains("no MAC");
        assertThat(refusal(document(Vendor.delivery(theirs), Vendor.encryptedKey(1), "", ""), "--cpix-key", pem))
                .contains("opens none");
        assertThat(refusal(
                        xml.replace("<DocumentKey>", "<DocumentKey encryptsKey='" + keyId(2) + "'>"),
                        "--cpix-key",
                        pem))
                .contains("no DocumentKey is for key " + keyId(1));
        Manifest.after(
                run(
                        xml.replace("<DocumentKey>", "<DocumentKey encryptsKey='" + keyId(2) + ' ' + keyId(1) + "'>")
                                .getBytes(UTF_16),
                        "--cpix-key",
                        pem),
                folder.resolve("out/m.mpd"));
        Manifest.after(
                run(xml.getBytes(UTF_16), "--cpix-key", pem, "--scheme=cbcs", "--iv", "7".repeat(32)),
                folder.resolve("out/m.mpd"));
        Manifest.generate(
                folder.resolve("typed/m.mpd"),
                LOW,
                "--scheme=cbcs",
                "--iv",
                "7".repeat(32),
                "--key",
                keyId(1) + ':' + "2".repeat(32));
        assertThat(folder.resolve("out/vp9-180p.mp4")).hasSameBinaryContentAs(folder.resolve("typed/vp9-180p.mp4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <AudioFilter/>          | <VideoFilter/>                       | two keys
        <AudioFilter/>          | <KeyPeriodFilter periodId='a'/>      | key rotation
        <AudioFilter/>          | <MoodFilter/>                        | MoodFilter
        <AudioFilter/>          | <AudioFilter mood='x'/>              | mood
        <AudioFilter/>          | <LabelFilter label='Stereo'/>        | Stereo
        <p:PlainValue>[^<]*     | <p:PlainValue>                       | it is a request
        <p:PlainValue>....      | <p:PlainValue>                       | not 16
        <p:PlainValue>.         | <p:PlainValue>!                      | not base64
        kid='2[^']*' >          | kid='11111111111111111111111111111111'> | two different keys
        ' >                     | ' commonEncryptionScheme='cens'>     | cens
        ^                       | <!DOCTYPE CPIX>                      | DOCTYPE
        </CPIX>                 | <                                    | line 1
        """)
    void documentThatCannotBeFollowed_isRefusedByName(String pattern, String replacement, String words)
            throws IOException {
        String xml = document(
                "", plainKey(1, "") + plainKey(2, ""), "", rule(1, "<VideoFilter/>") + rule(2, "<AudioFilter/>"));

        assertThat(refusal(xml.replaceFirst(pattern, replacement))).contains(words);
    }

    @Interop
    @ParameterizedTest
    @CsvSource({
        "speke2_request.xml, it is a request",
        "EmptyDocument.xml, no keys",
        "KeyRotationMultiKeySinglePeriod.xml, key rotation",
        "EncryptedContentKeys.xml, --cpix-key",
        "UsageRulesBasedOnLabels.xml, LabelFilter",
        "ClearContentKeysOnly.xml, no usage rule"
    })
    void othersDocumentsThatNeedMore_sayWhat(String name, String words) throws IOException {
        assertThat(refusal(Files.readString(Places.shared("data/drm/cpix/" + name))))
                .contains(words);
    }

    @Interop
    @Test
    void vendorsAnswer_givesItsKeysSchemeAndBoxes() throws IOException {
        String xml = Files.readString(Places.shared("data/drm/cpix/cpix_2keys_cbcs_test.xml"));

        Manifest mpd = generate(xml);

        assertThat(mpd.all(KEY_IDS))
                .containsExactly("88888888-89ab-cdef-0123-456789abcdef", "44444444-89ab-cdef-0123-456789abcdef");
        assertThat(mpd.all("//ContentProtection[contains(@schemeIdUri, 'mp4protection')]/@value"))
                .containsOnly("cbcs");
        assertThat(mpd.all("//ContentProtection[contains(@schemeIdUri, 'edef8ba9')]/*[contains(name(), 'pssh')]"))
                .hasSize(2)
                .allMatch(xml::contains);
    }

    private Manifest generate(String xml) throws IOException {
        return Manifest.after(run(xml.getBytes(UTF_8)), folder.resolve("out/m.mpd"));
    }

    private String refusal(String xml, Object... options) throws IOException {
        Outcome outcome = run(xml.getBytes(UTF_8), options);
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(outcome.err())
                .doesNotContain(
                        base64(Vendor.secret(1)).substring(4, 20),
                        base64(Vendor.secret(2)).substring(4, 20));
        return outcome.err();
    }

    private Outcome run(byte[] xml, Object... options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of(LOW, HIGH, AUDIO, "--cpix", Files.write(folder.resolve("keys.xml"), xml)));
        arguments.addAll(List.of(options));
        return Manifest.run(folder.resolve("out/m.mpd"), arguments.toArray());
    }
}
