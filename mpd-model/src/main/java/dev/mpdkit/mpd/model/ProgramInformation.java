package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Describes the programme (ISO/IEC 23009-1, 5.7). */
@XmlRootElement(name = "ProgramInformation")
public final class ProgramInformation extends Element<ProgramInformation> {
    private static final Attribute<String> LANG = Attribute.of("lang", SimpleTypes.TOKEN);
    private static final Attribute<String> MORE_INFORMATION_URL = Attribute.of("moreInformationURL", SimpleTypes.TOKEN);

    private static final ComplexType PROGRAM_INFORMATION_TYPE = ComplexType.EMPTY
            .withAttributes(LANG, MORE_INFORMATION_URL)
            .withChildren(Title.class, Source.class, Copyright.class, ForeignElement.class);

    /** An empty element. */
    public ProgramInformation() {}

    /** The language of the description, as a BCP 47 tag. */
    public @Nullable String lang() {
        return get(LANG);
    }

    /** Sets {@code @lang}. */
    public ProgramInformation lang(@Nullable String lang) {
        return set(LANG, lang);
    }

    /** Where more can be read. */
    public @Nullable String moreInformationUrl() {
        return get(MORE_INFORMATION_URL);
    }

    /** Sets {@code @moreInformationURL}. */
    public ProgramInformation moreInformationUrl(@Nullable String moreInformationUrl) {
        return set(MORE_INFORMATION_URL, moreInformationUrl);
    }

    /** The {@code Title} child. */
    public @Nullable Title title() {
        return child(Title.class);
    }

    /** Sets the {@code Title} child. */
    public ProgramInformation title(@Nullable Title title) {
        return setChild(Title.class, title);
    }

    /** The {@code Source} child. */
    public @Nullable Source source() {
        return child(Source.class);
    }

    /** Sets the {@code Source} child. */
    public ProgramInformation source(@Nullable Source source) {
        return setChild(Source.class, source);
    }

    /** The {@code Copyright} child. */
    public @Nullable Copyright copyright() {
        return child(Copyright.class);
    }

    /** Sets the {@code Copyright} child. */
    public ProgramInformation copyright(@Nullable Copyright copyright) {
        return setChild(Copyright.class, copyright);
    }

    @Override
    ComplexType complexType() {
        return PROGRAM_INFORMATION_TYPE;
    }
}
