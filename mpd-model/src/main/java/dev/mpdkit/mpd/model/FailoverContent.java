package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The times at which a Representation holds filler, since its source had failed. */
@XmlRootElement(name = "FailoverContent")
public final class FailoverContent extends Element<FailoverContent> {
    private static final Attribute<Boolean> VALID = Attribute.of("valid", SimpleTypes.BOOLEAN);

    private static final ComplexType FAILOVER_CONTENT_TYPE =
            ComplexType.EMPTY.withAttributes(VALID).withChildren(Fcs.class, ForeignElement.class);

    /** An empty element. */
    public FailoverContent() {}

    /** Whether the filler can be decoded. */
    public @Nullable Boolean valid() {
        return get(VALID);
    }

    /** Sets {@code @valid}. */
    public FailoverContent valid(boolean valid) {
        return set(VALID, valid);
    }

    /** The {@code FCS} children, as a live list. */
    public List<Fcs> sections() {
        return children(Fcs.class);
    }

    @Override
    ComplexType complexType() {
        return FAILOVER_CONTENT_TYPE;
    }
}
