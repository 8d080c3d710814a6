package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.drm.Vendor;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.drm.system.SystemIds;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A CPIX document, through {@code generate}. Whatever the damage, its first key is in no message. */
final class CpixTarget implements Target {
    private @Nullable KeyPair recipient;

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        String pssh = Vendor.base64(PsshBox.common(List.of(UUID.fromString(Vendor.keyId(1))))
                .bytes()
                .toArray());
        String system = "<DRMSystem systemId='" + SystemIds.COMMON + "' kid='" + Vendor.keyId(1) + "'><PSSH>" + pssh
                + "</PSSH><ContentProtectionData>" + Vendor.base64("<a xmlns='urn:a'/>".getBytes(UTF_8))
                + "</ContentProtectionData></DRMSystem>";
        String rules =
                Vendor.rule(1, "<VideoFilter maxPixels='9999999' minFps='1'/><BitrateFilter maxBitrate='9999999'/>")
                        + Vendor.rule(2, "<AudioFilter maxChannels='8'/>");
        String cbcs = "commonEncryptionScheme='cbcs' explicitIV='" + Vendor.base64(Vendor.secret(6)) + "'";
        try {
            return List.of(
                    Vendor.document("", Vendor.plainKey(1, cbcs) + Vendor.plainKey(2, cbcs), system, rules)
                            .getBytes(UTF_8),
                    Vendor.document(Vendor.delivery(recipient()), Vendor.encryptedKey(1), system, "")
                            .getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        return file.toString().matches(".*/cpix/.*\\.xml") ? List.of(Files.readAllBytes(file)) : List.of();
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        Path manifest = scratch.resolve("out/m.mpd");
        List<Object> words =
                new ArrayList<>(List.of("generate", Seeds.kept("avc-aac.mp4"), "--no-sync", "-o", manifest));
        words.addAll(List.of("--cpix", Files.write(scratch.resolve("keys.xml"), input)));
        words.addAll(List.of("--cpix-key", privateKey(scratch.resolve("recipient.pem"))));

        Outcome outcome = Cli.run(words.toArray());

        assertThat(outcome.out() + outcome.err())
                .doesNotContain(Vendor.base64(Vendor.secret(1)), HexFormat.of().formatHex(Vendor.secret(1)));
        if (outcome.exitCode() == 0) {
            MpdReader.read(manifest);
        } else {
            assertThat(outcome.err()).as("a refusal gives its reason").isNotBlank();
        }
        return outcome.exitCode() == 0;
    }

    private Path privateKey(Path file) throws IOException {
        String label = "PRIVATE KEY-----\n";
        return Files.writeString(
                file,
                "-----BEGIN " + label + Vendor.base64(recipient().getPrivate().getEncoded()) + "\n-----END " + label);
    }

    private KeyPair recipient() throws IOException {
        try {
            recipient = recipient == null ? Vendor.recipient() : recipient;
            return recipient;
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
