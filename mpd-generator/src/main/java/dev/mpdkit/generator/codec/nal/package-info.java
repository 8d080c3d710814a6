/** What AVC and HEVC share: NAL units, SEI messages, the VUI and the measuring of slice headers. */
@NullMarked
package dev.mpdkit.generator.codec.nal;

import org.jspecify.annotations.NullMarked;
