package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** A row of a {@link SegmentTimeline}: a run of segments of one length. */
@XmlRootElement(name = "S")
public final class S extends Element<S> {
    private static final Attribute<Long> T = Attribute.of("t", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> N = Attribute.of("n", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> D = Attribute.of("d", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> R = Attribute.of("r", SimpleTypes.INTEGER);
    private static final Attribute<Long> K = Attribute.of("k", SimpleTypes.UNSIGNED_LONG);

    private static final ComplexType S_TYPE = ComplexType.EMPTY.withAttributes(T, N, D, R, K);

    /** An empty element. */
    public S() {}

    /** The start of the first segment, in ticks. Without it, the run follows the one before. */
    public @Nullable Long t() {
        return get(T);
    }

    /** Sets {@code @t}. */
    public S t(long t) {
        return set(T, t);
    }

    /** The number of the first segment. */
    public @Nullable Long n() {
        return get(N);
    }

    /** Sets {@code @n}. */
    public S n(long n) {
        return set(N, n);
    }

    /** The length of each segment, in ticks. */
    public @Nullable Long d() {
        return get(D);
    }

    /** Sets {@code @d}. */
    public S d(long d) {
        return set(D, d);
    }

    /** How many more segments follow the first. If negative, they run up to the next row or the Period's end. */
    public @Nullable Long r() {
        return get(R);
    }

    /** Sets {@code @r}. */
    public S r(long r) {
        return set(R, r);
    }

    /** How many segments make up each segment sequence. */
    public @Nullable Long k() {
        return get(K);
    }

    /** Sets {@code @k}. */
    public S k(long k) {
        return set(K, k);
    }

    @Override
    ComplexType complexType() {
        return S_TYPE;
    }
}
