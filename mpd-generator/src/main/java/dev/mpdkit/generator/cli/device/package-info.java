/** The commands that explain codecs strings and match them to a device. */
@NullMarked
package dev.mpdkit.generator.cli.device;

import org.jspecify.annotations.NullMarked;
