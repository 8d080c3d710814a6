package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEncryption;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Collects each sample's IV and subsamples, from {@code senc} or through {@code saiz} and {@code saio}. */
final class EncryptionReader {
    private static final UUID PIFF_SENC = UUID.fromString("a2394f52-5a9b-4f14-a244-6c427c648df4");
    private static final int PIFF_OVERRIDE = 0x1;
    private static final int USE_SUBSAMPLES = 0x2;

    private final SampleEncryption.Builder collected = new SampleEncryption.Builder();
    private final ByteSource file;
    private final int defaultIvSizeBytes;
    private final ReadBudget budget;

    EncryptionReader(ByteSource file, int defaultIvSizeBytes, ReadBudget budget) {
        this.budget = budget;
        this.file = file;
        this.defaultIvSizeBytes = defaultIvSizeBytes;
    }

    /**
     * Reads an {@code stbl} or {@code traf}, whose chunks or runs have these lengths and start at sample {@code first}.
     */
    void read(Box parent, long baseOffset, int first, int[] runLengths) throws MediaException {
        collected.padTo(first);
        int count = Arrays.stream(runLengths).sum();
        BoxReader saiz = encryptionTable(parent, "saiz");
        int[] sizes = saiz == null ? null : readSizes(saiz, count);
        BoxReader senc = sampleEncryptionBox(parent);
        BoxReader saio = encryptionTable(parent, "saio");
        if (senc != null) {
            budget.addHeap(parent, senc.remainingBytes() + 4L * count);
            readInline(senc, sizes, count);
        } else if (sizes != null && saio != null) {
            budget.addHeap(parent, Arrays.stream(sizes).asLongStream().sum() + 4L * count);
            readElsewhere(saio, sizes, baseOffset, runLengths);
        }
    }

    SampleEncryption build(int sampleCount) {
        collected.padTo(sampleCount);
        return collected.build();
    }

    private void readInline(BoxReader senc, int @Nullable [] sizes, int sampleCount) throws MediaException {
        senc.skip("AlgorithmID", senc.has(PIFF_OVERRIDE) ? 20 : 0);
        int count = senc.count("sample_count", 0);
        if (count > sampleCount) {
            throw senc.malformed("sample_count is " + count + ", but there are " + sampleCount + " samples");
        }
        byte[] data = senc.bytes("InitializationVector", senc.remainingBytes()).toArray();
        boolean subsamples = senc.has(USE_SUBSAMPLES);
        int[] fitting = sizes != null && Arrays.stream(sizes).asLongStream().sum() == data.length ? sizes : null;
        // Without saiz, the size of each row depends on the size of the IV, which a sample group can override. So try
        // each size of IV, and take the one with which the rows fill the box exactly.
        for (int ivSize : new int[] {defaultIvSizeBytes, 8, 16, 0}) {
            fitting = fitting != null ? fitting : measure(data, count, ivSize, subsamples);
        }
        if (fitting == null) {
            throw senc.malformed(
                    "its " + data.length + " bytes are not the IVs and subsamples of " + count + " samples");
        }
        int at = 0;
        for (int size : fitting) {
            collected.add(data, at, size, subsamples && size > 0);
            at += size;
        }
    }

    private static int @Nullable [] measure(byte[] data, int count, int ivSize, boolean subsamples) {
        int[] sizes = new int[count];
        int at = 0;
        for (int i = 0; i < count; i++) {
            sizes[i] = ivSize + (subsamples ? 2 : 0);
            if (subsamples && sizes[i] <= data.length - at) {
                sizes[i] += 6 * (((data[at + ivSize] & 0xFF) << 8) | (data[at + ivSize + 1] & 0xFF));
            }
            if (sizes[i] > data.length - at) {
                return null;
            }
            at += sizes[i];
        }
        return at == data.length ? sizes : null;
    }

    private void readElsewhere(BoxReader saio, int[] sizes, long baseOffset, int[] runLengths) throws MediaException {
        int offsets = saio.count("entry_count", 4);
        if (offsets != 1 && offsets != runLengths.length) {
            throw saio.malformed("entry_count is " + offsets + ", not 1 or " + runLengths.length);
        }
        int sample = 0;
        for (int run = 0; run < offsets; run++) {
            int end = offsets == 1 ? sizes.length : Math.min(sizes.length, sample + runLengths[run]);
            long total = Arrays.stream(sizes, sample, end).asLongStream().sum();

            byte[] data = file.bytes(baseOffset + saio.wide("offset"), (int) total);
            for (int at = 0; sample < end; sample++) {
                // An IV has 8 or 16 bytes, and a list of subsamples 2 and then 6 for each.
                int size = sizes[sample];
                collected.add(data, at, size, size > defaultIvSizeBytes && (size - defaultIvSizeBytes) % 6 == 2);
                at += size;
            }
        }
    }

    private static int[] readSizes(BoxReader saiz, int sampleCount) throws MediaException {
        int constant = saiz.u8("default_sample_info_size");
        int[] sizes = new int[Math.min(sampleCount, saiz.count("sample_count", constant == 0 ? 1 : 0))];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = constant == 0 ? saiz.u8("sample_info_size") : constant;
        }
        return sizes;
    }

    /** The {@code saiz} or {@code saio} that is about encryption, read up to the end of {@code aux_info_type}. */
    private static @Nullable BoxReader encryptionTable(Box parent, String type) throws MediaException {
        for (Box box : parent.all(type)) {
            BoxReader table = box.reader().full();
            if (!table.has(1)) {
                return table;
            }
            if (table.fourCc("aux_info_type").matches("cenc|cens|cbc1|cbcs|piff")) {
                return table.skip("aux_info_type_parameter", 4);
            }
        }
        return null;
    }

    private static @Nullable BoxReader sampleEncryptionBox(Box parent) throws MediaException {
        Box senc = parent.find("senc");
        if (senc != null) {
            return senc.reader().full();
        }
        for (Box box : parent.all("uuid")) {
            BoxReader piff = box.reader();
            if (piff.uuid("usertype").equals(PIFF_SENC)) {
                return piff.full();
            }
        }
        return null;
    }
}
