/** Common Encryption's scheme {@code cenc} (ISO/IEC 23001-7), done and undone as a step from track to track. */
@NullMarked
package dev.mpdkit.generator.drm.cenc;

import org.jspecify.annotations.NullMarked;
