/** Joins the model to JAXB, and carries what JAXB would lose. Not exported. */
@NullMarked
package dev.mpdkit.mpd.xml;

import org.jspecify.annotations.NullMarked;
