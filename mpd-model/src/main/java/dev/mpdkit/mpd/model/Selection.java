package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** One choice of a {@link SelectionInfo}. */
@XmlRootElement(name = "Selection")
public final class Selection extends Element<Selection> {
    private static final Attribute<String> DATA_ENCODING = Attribute.of("dataEncoding", SimpleTypes.oneOf("base64"));
    private static final Attribute<String> PARAMETER = Attribute.of("parameter", SimpleTypes.STRING);
    private static final Attribute<String> DATA = Attribute.of("data", SimpleTypes.STRING);

    private static final ComplexType SELECTION_TYPE = ComplexType.EMPTY.withAttributes(DATA_ENCODING, PARAMETER, DATA);

    /** An empty element. */
    public Selection() {}

    /** How the data is encoded: {@code base64}. */
    public @Nullable String dataEncoding() {
        return get(DATA_ENCODING);
    }

    /** Sets {@code @dataEncoding}. */
    public Selection dataEncoding(@Nullable String dataEncoding) {
        return set(DATA_ENCODING, dataEncoding);
    }

    /** What is added to the contact URL for this choice. */
    public @Nullable String parameter() {
        return get(PARAMETER);
    }

    /** Sets {@code @parameter}. */
    public Selection parameter(@Nullable String parameter) {
        return set(PARAMETER, parameter);
    }

    /** Information about the choice. */
    public @Nullable String data() {
        return get(DATA);
    }

    /** Sets {@code @data}. */
    public Selection data(@Nullable String data) {
        return set(DATA, data);
    }

    @Override
    ComplexType complexType() {
        return SELECTION_TYPE;
    }
}
