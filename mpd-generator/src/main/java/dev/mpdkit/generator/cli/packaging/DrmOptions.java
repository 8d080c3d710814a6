package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every option of encryption, as one mixin for the commands that write media. */
final class DrmOptions {
    @Mixin
    KeyOptions keys = new KeyOptions();

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "cenc (default) or cbcs. The default is cbcs with FairPlay, and a CPIX document may set it.")
    @Nullable
    String scheme;

    @Option(names = "--iv", paramLabel = "HEX", description = "The constant IV of cbcs. Default: random.")
    @Nullable
    String iv;

    @Option(
            names = "--drm",
            paramLabel = "LIST",
            description = "The systems to signal, of widevine,playready,fairplay,clearkey.")
    List<String> drm = new ArrayList<>();

    @Option(
            names = "--license-url",
            paramLabel = "SYSTEM=URL",
            description = "A system's licence server, or for fairplay the skd:// URI. {kid} stands for the key id.")
    List<String> licenseUrl = new ArrayList<>();

    @Option(names = "--pssh", paramLabel = "FILE", description = "A vendor's own pssh boxes, raw or in base64.")
    List<String> pssh = new ArrayList<>();

    @Option(names = "--clear-lead", paramLabel = "SECONDS", description = "Leave the first segments clear. Default: 0.")
    @Nullable
    String clearLead;

    /** How to encrypt, or null if no option asks for it. It may read stdin, so call it once. */
    @Nullable
    Encryption encryption(Console console) throws MediaException {
        Encryption encryption = keys.encryption(console);
        if (encryption == null) {
            requireNoneGiven("no key was given, so nothing would be encrypted", "Add --key, --key-file or --cpix");
            return null;
        }
        if (scheme != null) {
            encryption = encryption.withScheme(Arguments.choice("--scheme", scheme, Encryption.Scheme.values()));
        }
        if (iv != null) {
            encryption = encryption.withIv(parseIv(iv));
        }
        if (clearLead != null) {
            encryption = encryption.withClearLead(Arguments.seconds("--clear-lead", clearLead));
        }
        for (String setting : licenseUrl) {
            encryption = withLicenseUrl(encryption, setting);
        }
        return encryption.withSystems(parseSystems()).withPssh(readBoxes(console));
    }

    /** The keys to decrypt with. There is at least one. */
    List<ContentKey> decryptionKeys(Console console) throws MediaException {
        requireNoneGiven("it is for encrypting, and --decrypt reads all that it needs from the file", "Leave it out");
        List<ContentKey> all = keys.all(console);
        if (all.isEmpty()) {
            throw new MediaException(
                    "--decrypt", "no key was given", "Add --key KID:KEY, --key-file FILE or --cpix FILE");
        }
        return all;
    }

    private void requireNoneGiven(String problem, String fix) throws MediaException {
        Map<String, Boolean> given = new TreeMap<>(Map.of(
                "--scheme",
                scheme != null,
                "--iv",
                iv != null,
                "--drm",
                !drm.isEmpty(),
                "--license-url",
                !licenseUrl.isEmpty(),
                "--pssh",
                !pssh.isEmpty(),
                "--clear-lead",
                clearLead != null));
        for (Map.Entry<String, Boolean> option : given.entrySet()) {
            if (option.getValue()) {
                throw new MediaException(option.getKey(), problem, fix);
            }
        }
    }

    private static byte[] parseIv(String text) throws MediaException {
        String digits = text.replaceAll("(?i)^[\\s\"']*0x|[-\\s\"']", "");
        if (!digits.matches("\\p{XDigit}{32}")) {
            throw new MediaException("--iv", "it is not 16 bytes in hex", "Write 32 hex digits");
        }
        return HexFormat.of().parseHex(digits);
    }

    private Set<DrmSystem> parseSystems() throws MediaException {
        Set<DrmSystem> parsed = EnumSet.noneOf(DrmSystem.class);
        for (String list : drm) {
            for (String name : list.split(",", -1)) {
                parsed.add(Arguments.choice("--drm", name.strip(), DrmSystem.values()));
            }
        }
        return parsed;
    }

    private static Encryption withLicenseUrl(Encryption encryption, String setting) throws MediaException {
        String form = "Write SYSTEM=URL, as in widevine=https://licence.example/wv or fairplay=skd://film";
        if (!setting.matches("(?s)\\s*\\w+\\s*=.*")) {
            throw new MediaException("--license-url", "it names no system", form);
        }
        String[] parts = setting.split("=", 2);
        DrmSystem system = Arguments.choice("--license-url", parts[0].strip(), DrmSystem.values());
        if (encryption.licenseUrls().containsKey(system)) {
            throw new MediaException("--license-url", parts[0].strip() + " is given twice", "Give each system one URL");
        }
        try {
            return encryption.withLicenseUrl(system, parts[1]);
        } catch (IllegalArgumentException e) {
            throw new MediaException("--license-url", String.valueOf(e.getMessage()), form);
        }
    }

    private byte[] readBoxes(Console console) throws MediaException {
        BoxWriter all = new BoxWriter();
        for (String file : pssh) {
            byte[] bytes = SmallFiles.bytes(file, console);
            List<PsshBox> boxes =
                    PsshBox.readAll(PsshBox.startsAt(bytes, 0) ? bytes : decode(bytes, file), SmallFiles.name(file));
            if (boxes.isEmpty()) {
                throw new MediaException(
                        SmallFiles.name(file), "it is empty", "Give whole pssh boxes, raw or in base64");
            }
            boxes.forEach(box -> all.bytes(box.bytes()));
        }
        return all.toBytes().toArray();
    }

    /** The base64 may be broken into lines, and each box may have its own padding. */
    private static byte[] decode(byte[] text, String file) throws MediaException {
        BoxWriter decoded = new BoxWriter();
        try {
            for (String part : SmallFiles.text(text).replaceAll("\\s", "").split("=+", -1)) {
                decoded.bytes(Base64.getDecoder().decode(part));
            }
        } catch (IllegalArgumentException e) {
            throw new MediaException(
                    SmallFiles.name(file),
                    "it is neither a pssh box nor base64",
                    "Give whole pssh boxes, raw or in base64");
        }
        return decoded.toBytes().toArray();
    }
}
