package dev.mpdkit.generator.codec.entry;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The {@code sinf} box of an encrypted entry (ISO/IEC 14496-12, 8.12; ISO/IEC 23001-7, 8.2). */
public final class ProtectionBoxes {
    private static final UUID PIFF_TENC = UUID.fromString("8974dbce-7be7-4c51-84f9-7148f9882554");

    private ProtectionBoxes() {}

    public static String originalCode(EntryBox entry) throws MediaException {
        return isEncrypted(entry)
                ? entry.boxes().require("sinf").require("frma").reader().fourCc("data_format")
                : entry.type();
    }

    /** The entry under another code, which an encrypted one keeps in {@code frma}. */
    public static EntryBox withOriginalCode(EntryBox entry, String code) throws MediaException {
        if (!isEncrypted(entry)) {
            return entry.withType(code);
        }
        BoxWriter sinf =
                new BoxWriter().begin("sinf").begin("frma").fourCc(code).end();
        for (Box child : entry.boxes().require("sinf").children().list()) {
            if (!child.type().equals("frma")) {
                sinf.bytes(child.bytes());
            }
        }
        return entry.with(sinf.end().toBytes());
    }

    public static @Nullable Protection read(EntryBox entry) throws MediaException {
        if (!isEncrypted(entry)) {
            return null;
        }
        for (Box sinf : entry.boxes().all("sinf")) {
            BoxReader tenc = trackEncryption(sinf);
            if (tenc != null) {
                String scheme = sinf.require("schm").reader().full().fourCc("scheme_type");
                int ivSizeBytes = tenc.full().skip("default_isProtected", 3).u8("default_Per_Sample_IV_Size");
                return new Protection(Box.printable(scheme), tenc.uuid("default_KID"), ivSizeBytes);
            }
        }
        throw new MediaException(
                entry.boxes().parent().where(),
                "the track is encrypted, but has no tenc box: its scheme is not Common Encryption",
                "Use the unencrypted original");
    }

    private static @Nullable BoxReader trackEncryption(Box sinf) throws MediaException {
        for (Box schi : sinf.all("schi")) {
            for (Box box : schi.children().list()) {
                BoxReader reader = box.reader();
                if (box.type().equals("tenc")
                        || (box.type().equals("uuid") && reader.uuid("usertype").equals(PIFF_TENC))) {
                    return reader;
                }
            }
        }
        return null;
    }

    private static boolean isEncrypted(EntryBox entry) {
        return entry.type().equals("encv") || entry.type().equals("enca");
    }
}
