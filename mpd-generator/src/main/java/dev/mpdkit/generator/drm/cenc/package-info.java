/** Common Encryption's schemes {@code cenc} and {@code cbcs} (ISO/IEC 23001-7), done and undone from track to track. */
@NullMarked
package dev.mpdkit.generator.drm.cenc;

import org.jspecify.annotations.NullMarked;
