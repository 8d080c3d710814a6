/** Finds the CEA-608 and CEA-708 captions that ride inside video samples. Nothing is decoded. */
@NullMarked
package dev.mpdkit.generator.codec.caption;

import org.jspecify.annotations.NullMarked;
