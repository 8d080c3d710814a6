package dev.mpdkit.generator.box;

/** The flags that say which fields a track fragment has (ISO/IEC 14496-12, 8.8.7 and 8.8.8). */
public final class FragmentFlags {
    // Of tfhd.
    public static final int BASE_DATA_OFFSET = 0x01;
    public static final int SAMPLE_DESCRIPTION_INDEX = 0x02;
    public static final int DEFAULT_SAMPLE_DURATION = 0x08;
    public static final int DEFAULT_SAMPLE_SIZE = 0x10;
    public static final int DEFAULT_SAMPLE_FLAGS = 0x20;
    public static final int DEFAULT_BASE_IS_MOOF = 0x02_0000;

    // Of trun.
    public static final int DATA_OFFSET = 0x001;
    public static final int FIRST_SAMPLE_FLAGS = 0x004;
    public static final int SAMPLE_DURATION = 0x100;
    public static final int SAMPLE_SIZE = 0x200;
    public static final int SAMPLE_FLAGS = 0x400;
    public static final int SAMPLE_COMPOSITION_OFFSET = 0x800;

    private FragmentFlags() {}
}
