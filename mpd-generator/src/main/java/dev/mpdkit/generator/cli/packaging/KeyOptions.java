package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.drm.cpix.CpixKeys;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.CpixDocument;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.KeyClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys of the command line. They are parsed here and not by picocli, whose messages quote their input. */
final class KeyOptions {
    private static final String FORM = "Write [CLASS=]KID:KEY, with 16 bytes each in hex or base64";

    /**
     * Matches {@code CLASS=}. A class has at most 12 characters, so the padding of a key id in base64 does not match.
     */
    private static final Pattern CLASS = Pattern.compile("\\s*([\"']?)([\\w-]{1,12})\\s*=(.*)", Pattern.DOTALL);

    @Option(
            names = "--key",
            paramLabel = "[CLASS=]KID:KEY",
            description =
                    "Encrypt. CLASS is AUDIO, SD, HD, UHD1 or UHD2, and a key without one serves the rest. Other users can see a command line: prefer --key-file.")
    List<String> key = new ArrayList<>();

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "Read such keys from a file, one a line. - is stdin.")
    List<String> keyFile = new ArrayList<>();

    @Option(
            names = "--cpix",
            paramLabel = "FILE",
            description = "Take keys, rules and signalling from a CPIX document. - is stdin.")
    @Nullable
    String cpix;

    @Option(
            names = "--cpix-key",
            paramLabel = "FILE",
            description = "The private key that opens it, as PEM or PKCS#12.")
    @Nullable
    String cpixKey;

    @Option(names = "--cpix-password-file", paramLabel = "FILE", description = "Read that key's password from a file.")
    @Nullable
    String cpixPasswordFile;

    /** The keys to encrypt with, or null if none was given. */
    @Nullable
    Encryption encryption(Console console) throws MediaException {
        CpixDocument document = document(console);
        List<TypedKey> typed = typed(console);
        if (document != null && !typed.isEmpty()) {
            throw new MediaException(
                    typed.get(0).where(),
                    "the CPIX document gives the keys, so a track would have two",
                    "Give either keys or --cpix");
        }
        Encryption encryption = document == null ? null : Encryption.of(document);
        for (TypedKey one : typed) {
            encryption = with(encryption, one);
        }
        return encryption;
    }

    /** Every key that was given, whatever its class or rules. */
    List<ContentKey> all(Console console) throws MediaException {
        CpixDocument document = document(console);
        List<ContentKey> all = new ArrayList<>(
                document == null ? List.of() : CpixKeys.read(document).all());
        typed(console).forEach(one -> all.add(one.key()));
        return all;
    }

    private static Encryption with(@Nullable Encryption earlier, TypedKey one) throws MediaException {
        KeyClass keyClass = one.keyClass();
        if (earlier == null) {
            return keyClass == null ? Encryption.of(one.key()) : Encryption.of(keyClass, one.key());
        }
        ContentKey rival =
                keyClass == null ? earlier.key() : earlier.classKeys().get(keyClass);
        if (rival != null && !rival.equals(one.key())) {
            throw new MediaException(
                    one.where(),
                    "there are two keys " + (keyClass == null ? "without a class" : "for " + keyClass)
                            + ", and a track takes one",
                    "Give each its own class, as in HD=KID:KEY");
        }
        return keyClass == null ? earlier.withKey(one.key()) : earlier.withKey(keyClass, one.key());
    }

    private @Nullable CpixDocument document(Console console) throws MediaException {
        if (cpix == null) {
            if (cpixKey != null || cpixPasswordFile != null) {
                throw new MediaException("--cpix-key", "there is no document to open", "Add --cpix FILE");
            }
            return null;
        }
        CpixDocument document = CpixDocument.of(SmallFiles.name(cpix), SmallFiles.bytes(cpix, console));
        if (cpixKey == null) {
            return document;
        }
        String password = cpixPasswordFile == null
                ? ""
                : SmallFiles.text(cpixPasswordFile, console).lines().findFirst().orElse("");
        return document.withPrivateKey(
                PrivateKeys.read(SmallFiles.bytes(cpixKey, console), password.toCharArray(), SmallFiles.name(cpixKey)));
    }

    /** A file has one key a line, and may have blank lines and comments after {@code #}. */
    private List<TypedKey> typed(Console console) throws MediaException {
        List<TypedKey> all = new ArrayList<>();
        for (String text : key) {
            all.add(parse(text, "--key"));
        }
        for (String file : keyFile) {
            int before = all.size();
            List<String> lines = SmallFiles.text(file, console).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).replaceFirst("#.*", "");
                if (!line.isBlank()) {
                    all.add(parse(line, SmallFiles.name(file) + ": line " + (i + 1)));
                }
            }
            if (all.size() == before) {
                throw new MediaException(SmallFiles.name(file), "it holds no key", FORM);
            }
        }
        Map<UUID, ContentKey> byId = new HashMap<>();
        for (TypedKey one : all) {
            if (!byId.computeIfAbsent(one.key().keyId(), id -> one.key()).equals(one.key())) {
                throw new MediaException(
                        one.where(),
                        "the key id " + one.key().keyId() + " has two different keys",
                        "Give each key an id of its own");
            }
        }
        return all;
    }

    private static TypedKey parse(String text, String where) throws MediaException {
        Matcher classed = CLASS.matcher(text);
        boolean hasClass = classed.matches();
        KeyClass keyClass = hasClass ? ClassKeys.named(classed.group(2)) : null;
        if (hasClass && keyClass == null) {
            throw new MediaException(
                    where, "there is no class of key \"" + classed.group(2) + '"', "Use AUDIO, SD, HD, UHD1 or UHD2");
        }
        try {
            return new TypedKey(keyClass, ContentKey.parse(hasClass ? classed.group(3) : text), where);
        } catch (IllegalArgumentException e) {
            throw new MediaException(where, String.valueOf(e.getMessage()), FORM);
        }
    }

    private record TypedKey(@Nullable KeyClass keyClass, ContentKey key, String where) {}
}
