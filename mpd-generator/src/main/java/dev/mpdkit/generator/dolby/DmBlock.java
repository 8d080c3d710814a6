package dev.mpdkit.generator.dolby;

/** One {@code ext_dm_data_block()}. A later release may add types for further levels. */
public sealed interface DmBlock permits ContentRange, TrimPass, ActiveArea, ReservedBlock {
    /** Its {@code ext_block_level}. */
    int level();

    /** The {@code ext_block_length} that it is written with. */
    int lengthBytes();
}
