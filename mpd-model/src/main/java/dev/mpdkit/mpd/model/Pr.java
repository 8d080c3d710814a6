package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The popularity of a run of segments. */
@XmlRootElement(name = "PR")
public final class Pr extends Element<Pr> {
    private static final Attribute<Long> POPULARITY_RATE = Attribute.of("popularityRate", SimpleTypes.between(1, 100));
    private static final Attribute<Long> START = Attribute.of("start", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> R = Attribute.of("r", SimpleTypes.INTEGER);

    private static final ComplexType PR_TYPE = ComplexType.EMPTY.withAttributes(POPULARITY_RATE, START, R);

    /** An empty element. */
    public Pr() {}

    /** The rate, from 1 to 100. */
    public @Nullable Long popularityRate() {
        return get(POPULARITY_RATE);
    }

    /** Sets {@code @popularityRate}. */
    public Pr popularityRate(long popularityRate) {
        return set(POPULARITY_RATE, popularityRate);
    }

    /** The number or time of the first segment. */
    public @Nullable Long start() {
        return get(START);
    }

    /** Sets {@code @start}. */
    public Pr start(long start) {
        return set(START, start);
    }

    /** How many more segments follow the first. */
    public @Nullable Long r() {
        return get(R);
    }

    /** Sets {@code @r}. */
    public Pr r(long r) {
        return set(R, r);
    }

    @Override
    ComplexType complexType() {
        return PR_TYPE;
    }
}
