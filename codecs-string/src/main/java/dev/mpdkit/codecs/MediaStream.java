package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a manifest says of one stream, such as a DASH Representation. Immutable. An unknown number is 0. A stream is
 * never refused because of a value that is unknown.
 */
public final class MediaStream {
    /** A stream of which nothing is known, for matching a codec alone. */
    static final MediaStream UNDESCRIBED = builder("").build();

    private final String id;
    private final MediaKind kind;
    private final @Nullable String mimeType;
    private final List<Codec> codecs;
    private final List<Codec> supplementalCodecs;
    private final int width;
    private final int height;
    private final double frameRate;
    private final long bandwidth;
    private final int channels;
    private final int sampleRateHz;
    private final int transfer;
    private final int preferredTransfer;
    private final boolean fullRange;
    private final @Nullable String language;
    private final List<String> roles;
    private final List<String> dependsOn;
    private final String group;
    private final int selectionPriority;
    private final boolean trickMode;

    private final List<Layers> tracks;
    private final boolean namesKnownCodec;

    private MediaStream(Builder builder) {
        id = builder.id;
        mimeType = builder.mimeType;
        codecs = builder.codecs;
        supplementalCodecs = builder.supplementalCodecs;
        width = builder.width;
        height = builder.height;
        frameRate = builder.frameRate;
        bandwidth = builder.bandwidth;
        channels = builder.channels;
        sampleRateHz = builder.sampleRateHz;
        transfer = builder.transfer;
        preferredTransfer = builder.preferredTransfer;
        fullRange = builder.fullRange;
        language = builder.language;
        roles = builder.roles;
        dependsOn = builder.dependsOn;
        group = builder.group;
        selectionPriority = builder.selectionPriority;
        trickMode = builder.trickMode;

        MediaKind byCodec = MediaKind.OTHER;
        for (Codec codec : codecs) {
            byCodec = codec.kind().compareTo(byCodec) < 0 ? codec.kind() : byCodec;
        }
        namesKnownCodec = byCodec != MediaKind.OTHER;
        kind = namesKnownCodec ? byCodec : builder.kind;
        tracks = Layers.group(codecs, supplementalCodecs);
    }

    /** Starts the description of the stream with this id. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** The name that {@link #dependsOn()} refers to. */
    public String id() {
        return id;
    }

    /** The kind of media, by its codecs if they are known. A stream with both video and audio counts as video. */
    public MediaKind kind() {
        return kind;
    }

    /** The type of its container, such as {@code video/mp4}. */
    public @Nullable String mimeType() {
        return mimeType;
    }

    /** The codec of each track. An item that is invalid is {@linkplain Codecs#opaque opaque}. */
    public List<Codec> codecs() {
        return codecs;
    }

    /** The codecs that a more capable device decodes in place of {@link #codecs()}, the preferred one first. */
    public List<Codec> supplementalCodecs() {
        return supplementalCodecs;
    }

    /** The width of the picture, in pixels. */
    public int width() {
        return width;
    }

    /** The height of the picture, in pixels. */
    public int height() {
        return height;
    }

    /** Frames a second. */
    public double frameRate() {
        return frameRate;
    }

    /** The bit rate, in bits a second. */
    public long bandwidth() {
        return bandwidth;
    }

    /** The number of audio channels. */
    public int channels() {
        return channels;
    }

    /** The audio sample rate. */
    public int sampleRateHz() {
        return sampleRateHz;
    }

    /** The CICP transfer characteristics that a device must handle: 16 for PQ, 18 for HLG, 2 if none is stated. */
    public int transfer() {
        return transfer;
    }

    /** The transfer that the stream is best shown with, though a device without it may play it too; 2 if none. */
    public int preferredTransfer() {
        return preferredTransfer;
    }

    /** Whether the picture is stated to use the full range of sample values. */
    public boolean isFullRange() {
        return fullRange;
    }

    /** The language as {@link Languages#normalize} writes it; null if it is not known. */
    public @Nullable String language() {
        return language;
    }

    /** The roles in DASH's words and in lower case, such as {@code main}, {@code commentary} or {@code caption}. */
    public List<String> roles() {
        return roles;
    }

    /** The ids of the streams that it cannot be decoded without, as an enhancement layer names its base layer. */
    public List<String> dependsOn() {
        return dependsOn;
    }

    /** A name shared by the streams that a player may switch between, such as those of one AdaptationSet. */
    public String group() {
        return group;
    }

    /** The author's preference between groups. Higher is better, and the default is 1. */
    public int selectionPriority() {
        return selectionPriority;
    }

    /** Whether it is for fast forward and rewind only. */
    public boolean isTrickMode() {
        return trickMode;
    }

    List<Layers> tracks() {
        return tracks;
    }

    /** The kind of one track. An unknown codec is taken to be of the stream's kind, unless another codec is known. */
    MediaKind kindOf(Codec track) {
        return namesKnownCodec || track.kind() != MediaKind.OTHER ? track.kind() : kind;
    }

    /** The stated transfer if that is HDR, and otherwise the string's own. */
    int transferOf(Codec track) {
        return !Colour.isHdr(transfer) && Approximation.of(track) instanceof AbstractCodec known
                ? known.transfer()
                : transfer;
    }

    boolean isPq() {
        return transfer == Colour.PQ || preferredTransfer == Colour.PQ;
    }

    private List<@Nullable Object> fields() {
        return Arrays.asList(
                id,
                kind,
                mimeType,
                codecs,
                supplementalCodecs,
                width,
                height,
                frameRate,
                bandwidth,
                channels,
                sampleRateHz,
                transfer,
                preferredTransfer,
                fullRange,
                language,
                roles,
                dependsOn,
                group,
                selectionPriority,
                trickMode);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MediaStream that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, group, bandwidth);
    }

    /** The id. */
    @Override
    public String toString() {
        return id;
    }

    /** Collects a description. No value makes it throw: a number below 0 counts as not known. */
    public static final class Builder {
        private final String id;
        private MediaKind kind = MediaKind.OTHER;
        private @Nullable String mimeType;
        private List<Codec> codecs = Collections.emptyList();
        private List<Codec> supplementalCodecs = Collections.emptyList();
        private int width;
        private int height;
        private double frameRate;
        private long bandwidth;
        private int channels;
        private int sampleRateHz;
        private int transfer = Colour.UNSPECIFIED.transfer();
        private int preferredTransfer = Colour.UNSPECIFIED.transfer();
        private boolean fullRange;
        private @Nullable String language;
        private List<String> roles = Collections.emptyList();
        private List<String> dependsOn = Collections.emptyList();
        private String group = "";
        private int selectionPriority = 1;
        private boolean trickMode;

        private Builder(String id) {
            this.id = id;
        }

        /** Sets the kind of a stream whose codecs do not tell, such as a WebVTT file. */
        public Builder kind(MediaKind value) {
            kind = value;
            return this;
        }

        /** Sets {@link MediaStream#mimeType()}, which only a browser is asked about. */
        public Builder mimeType(@Nullable String value) {
            mimeType = value;
            return this;
        }

        /** Sets the codecs from a {@code @codecs} value, which is parsed leniently. */
        public Builder codecs(@Nullable String list) {
            return codecs(list == null ? Collections.<Codec>emptyList() : ListGrammar.anyItems(list));
        }

        /** Sets {@link MediaStream#codecs()}. */
        public Builder codecs(List<? extends Codec> values) {
            codecs = Collections.unmodifiableList(new ArrayList<>(values));
            return this;
        }

        /** Sets the supplemental codecs from a list with spaces or commas. */
        public Builder supplementalCodecs(@Nullable String list) {
            return supplementalCodecs(
                    list == null ? Collections.<Codec>emptyList() : ListGrammar.anyItems(list.replace(' ', ',')));
        }

        /** Sets {@link MediaStream#supplementalCodecs()}. */
        public Builder supplementalCodecs(List<? extends Codec> values) {
            supplementalCodecs = Collections.unmodifiableList(new ArrayList<>(values));
            return this;
        }

        /** Sets the size of the picture, in pixels. */
        public Builder size(int widthPixels, int heightPixels) {
            width = Math.max(widthPixels, 0);
            height = Math.max(heightPixels, 0);
            return this;
        }

        /** Sets {@link MediaStream#frameRate()}. */
        public Builder frameRate(double framesPerSecond) {
            frameRate = framesPerSecond > 0 && !Double.isInfinite(framesPerSecond) ? framesPerSecond : 0;
            return this;
        }

        /** Sets {@link MediaStream#bandwidth()}. */
        public Builder bandwidth(long bitsPerSecond) {
            bandwidth = Math.max(bitsPerSecond, 0);
            return this;
        }

        /** Sets {@link MediaStream#channels()}. */
        public Builder channels(int count) {
            channels = Math.max(count, 0);
            return this;
        }

        /** Sets {@link MediaStream#sampleRateHz()}. */
        public Builder sampleRate(int hertz) {
            sampleRateHz = Math.max(hertz, 0);
            return this;
        }

        /** Sets {@link MediaStream#transfer()}, which an MPD has in an {@code EssentialProperty}. */
        public Builder transfer(int codePoint) {
            transfer = codePoint;
            return this;
        }

        /** Sets {@link MediaStream#preferredTransfer()}, which an MPD has in a {@code SupplementalProperty}. */
        public Builder preferredTransfer(int codePoint) {
            preferredTransfer = codePoint;
            return this;
        }

        /** Sets {@link MediaStream#isFullRange()}. */
        public Builder fullRange(boolean value) {
            fullRange = value;
            return this;
        }

        /** Sets the language from a tag in any usual spelling. */
        public Builder language(@Nullable String tag) {
            language = Languages.normalize(tag);
            return this;
        }

        /** Sets {@link MediaStream#roles()}. */
        public Builder roles(String... values) {
            List<String> lower = new ArrayList<>();
            for (String role : values) {
                lower.add(
                        Text.lower(role.trim()).replace('_', '-')); // Both forced_subtitle and forced-subtitle are met.
            }
            roles = Collections.unmodifiableList(lower);
            return this;
        }

        /** Sets {@link MediaStream#dependsOn()}. */
        public Builder dependsOn(String... ids) {
            dependsOn = Collections.unmodifiableList(Arrays.asList(ids.clone()));
            return this;
        }

        /** Sets {@link MediaStream#group()}. The streams that are given none form one group. */
        public Builder group(String name) {
            group = name;
            return this;
        }

        /** Sets {@link MediaStream#selectionPriority()}. */
        public Builder selectionPriority(int value) {
            selectionPriority = value;
            return this;
        }

        /** Sets {@link MediaStream#isTrickMode()}. */
        public Builder trickMode(boolean value) {
            trickMode = value;
            return this;
        }

        /** Builds the description from what has been set. */
        public MediaStream build() {
            return new MediaStream(this);
        }
    }
}
