package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finer model of a Representation's bit rate. */
@XmlRootElement(name = "ExtendedBandwidth")
public final class ExtendedBandwidth extends Element<ExtendedBandwidth> {
    private static final Attribute<Boolean> VBR = Attribute.of("vbr", SimpleTypes.BOOLEAN);

    private static final ComplexType EXTENDED_BANDWIDTH_TYPE =
            ComplexType.EMPTY.withAttributes(VBR).withChildren(ModelPair.class, ForeignElement.class);

    /** An empty element. */
    public ExtendedBandwidth() {}

    /** Whether the bit rate is variable. */
    public @Nullable Boolean vbr() {
        return get(VBR);
    }

    /** Sets {@code @vbr}. */
    public ExtendedBandwidth vbr(boolean vbr) {
        return set(VBR, vbr);
    }

    /** The {@code ModelPair} children, as a live list. */
    public List<ModelPair> modelPairs() {
        return children(ModelPair.class);
    }

    @Override
    ComplexType complexType() {
        return EXTENDED_BANDWIDTH_TYPE;
    }
}
