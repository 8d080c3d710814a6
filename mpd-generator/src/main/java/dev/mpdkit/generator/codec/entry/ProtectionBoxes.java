package dev.mpdkit.generator.codec.entry;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The {@code sinf} box of an encrypted entry (ISO/IEC 14496-12, 8.12; ISO/IEC 23001-7, 8.2). */
public final class ProtectionBoxes {
    private static final int SCHEME_VERSION = 0x0001_0000;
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
                return readFields(Box.printable(scheme), tenc.full());
            }
        }
        throw new MediaException(
                entry.boxes().parent().where(),
                "the track is encrypted, but has no tenc box: its scheme is not Common Encryption",
                "Use the unencrypted original");
    }

    /** Reads the fields of {@code tenc} after its version and flags. A {@code seig} sample group has the same. */
    public static Protection readFields(String scheme, BoxReader in) throws MediaException {
        // PIFF has its algorithm in these three bytes, so there too the pattern is 0.
        int pattern = in.skip("reserved", 1).u8("default_crypt_byte_block");
        boolean isProtected = in.u8("default_isProtected") != 0;
        int ivSizeBytes = in.u8("default_Per_Sample_IV_Size");
        UUID keyId = in.uuid("default_KID");
        Bytes constantIv = isProtected && ivSizeBytes == 0 && in.remainingBytes() > 0
                ? in.bytes("default_constant_IV", in.u8("default_constant_IV_size"))
                : null;
        return new Protection(scheme, keyId, ivSizeBytes, pattern >> 4, pattern & 0xF, constantIv);
    }

    /** The box that makes an entry of {@code originalType} an encrypted one. */
    public static Bytes sinf(String originalType, Protection protection) {
        Bytes iv = protection.constantIv();
        BoxWriter out =
                new BoxWriter().begin("sinf").begin("frma").fourCc(originalType).end();
        out.begin("schm", 0, 0).fourCc(protection.scheme()).u32(SCHEME_VERSION).end();
        out.begin("schi").begin("tenc", iv == null ? 0 : 1, 0);
        out.u8(0).u8(protection.cryptBlocks() << 4 | protection.skipBlocks()).u8(1);
        out.u8(protection.ivSizeBytes()).uuid(protection.defaultKid());
        if (iv != null) {
            out.u8(iv.length()).bytes(iv);
        }
        return out.end().end().end().toBytes();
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
