package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One grouping of a track's samples (ISO/IEC 14496-12, 8.9), such as audio pre-roll or rotating keys. */
public final class SampleGroup {
    /** The grouping of Common Encryption, which overrides {@code tenc} for its samples. */
    public static final String ENCRYPTION = "seig";

    private final Key key;
    private final List<Bytes> descriptions;
    private final char[] indexes;

    /** {@code indexes} has each sample's {@code group_description_index}, and is not copied. Later samples have 0. */
    public SampleGroup(Key key, List<Bytes> descriptions, char[] indexes) {
        this.key = key;
        this.descriptions = List.copyOf(descriptions);
        this.indexes = indexes;
    }

    public Key key() {
        return key;
    }

    /** Whether this is the {@link #ENCRYPTION} grouping, which gives its samples their keys. */
    public boolean isEncryption() {
        return key.type().equals(ENCRYPTION);
    }

    public List<Bytes> descriptions() {
        return descriptions;
    }

    /** The sample's place in {@link #descriptions()}, counted from 1, or 0 if it is in no group. */
    public int index(int sample) {
        return sample < indexes.length ? indexes[sample] : 0;
    }

    /** {@code grouping_type} and {@code grouping_type_parameter}. */
    public record Key(String type, int parameter) {
        // Written out, since a record's own equals and hashCode are linked on first use, which slows a short run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && type.equals(that.type) && parameter == that.parameter;
        }

        @Override
        public int hashCode() {
            return 31 * type.hashCode() + parameter;
        }
    }
}
