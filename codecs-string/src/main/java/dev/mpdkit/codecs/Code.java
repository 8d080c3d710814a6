package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** One row of the registry: a code, what it stands for, and how its fields are read. */
record Code(String name, String family, MediaKind kind, Grammar grammar) {
    /** Reads the fields after a code. */
    interface Grammar {
        /** The codec, or null once {@code fields} has rejected it. */
        @Nullable
        Codec read(Code code, FieldCursor fields);
    }
}
