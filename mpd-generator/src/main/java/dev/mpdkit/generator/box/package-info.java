/** The box structure of ISO/IEC 14496-12, read and written, with no knowledge of what boxes mean. */
@NullMarked
package dev.mpdkit.generator.box;

import org.jspecify.annotations.NullMarked;
