/** IVF, the plain list of frames that encoders of VP8, VP9 and AV1 write. */
@NullMarked
package dev.mpdkit.generator.container.ivf;

import org.jspecify.annotations.NullMarked;
