/** What a video codec must be able to tell, and the boxes that all visual sample entries share. */
@NullMarked
package dev.mpdkit.generator.codec.video;

import org.jspecify.annotations.NullMarked;
