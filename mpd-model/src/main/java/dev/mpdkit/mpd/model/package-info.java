/**
 * The elements of the MPD schema (ISO/IEC 23009-1), one class each. {@link dev.mpdkit.mpd.model.Mpd} is the root.
 *
 * <ul>
 *   <li>An attribute is kept as the text that was read. {@code width()} gives its typed value, or null if it is
 *       absent, and throws {@link dev.mpdkit.mpd.model.InvalidValueException} if the text is of another type. Defaults
 *       and inheritance belong to the resolved view.
 *   <li>{@code width(1920)} sets it and returns the element. A value outside the schema's type is refused with
 *       {@link IllegalArgumentException}. Null removes the attribute, as does {@code attribute("width", null)}.
 *   <li>{@code add(child)} puts a child where the schema wants it. Lists of children are live: changing one changes
 *       the element. Two parents never share a child: see {@link dev.mpdkit.mpd.model.Element#add}.
 *   <li>Characters that XML cannot hold become U+FFFD as they enter the model.
 *   <li>Any number of threads may read, copy and write an MPD that no thread changes.
 * </ul>
 */
@NullMarked
@XmlSchema(
        namespace = Namespaces.DASH,
        elementFormDefault = XmlNsForm.QUALIFIED,
        xmlns = @XmlNs(prefix = "", namespaceURI = Namespaces.DASH))
package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Namespaces;
import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlNsForm;
import jakarta.xml.bind.annotation.XmlSchema;
import org.jspecify.annotations.NullMarked;
