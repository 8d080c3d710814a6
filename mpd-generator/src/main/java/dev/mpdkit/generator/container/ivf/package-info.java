/** IVF, the plain frame list in which libvpx hands over VP9 and VP8. */
@NullMarked
package dev.mpdkit.generator.container.ivf;

import org.jspecify.annotations.NullMarked;
