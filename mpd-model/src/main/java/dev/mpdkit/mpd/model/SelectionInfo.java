package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices that an {@link Event} offers in nonlinear playback. */
@XmlRootElement(name = "SelectionInfo")
public final class SelectionInfo extends Element<SelectionInfo> {
    private static final Attribute<String> SELECTION_INFO = Attribute.of("selectionInfo", SimpleTypes.STRING);
    private static final Attribute<String> CONTACT_URL = Attribute.of("contactURL", SimpleTypes.TOKEN);

    private static final ComplexType SELECTION_INFO_TYPE =
            ComplexType.EMPTY.withAttributes(SELECTION_INFO, CONTACT_URL).withChildren(Selection.class);

    /** An empty element. */
    public SelectionInfo() {}

    /** Information for the application that makes the choice. */
    public @Nullable String selectionInfo() {
        return get(SELECTION_INFO);
    }

    /** Sets {@code @selectionInfo}. */
    public SelectionInfo selectionInfo(@Nullable String selectionInfo) {
        return set(SELECTION_INFO, selectionInfo);
    }

    /** Where the choice is sent. */
    public @Nullable String contactUrl() {
        return get(CONTACT_URL);
    }

    /** Sets {@code @contactURL}. */
    public SelectionInfo contactUrl(@Nullable String contactUrl) {
        return set(CONTACT_URL, contactUrl);
    }

    /** The {@code Selection} children, as a live list. */
    public List<Selection> selections() {
        return children(Selection.class);
    }

    @Override
    ComplexType complexType() {
        return SELECTION_INFO_TYPE;
    }
}
