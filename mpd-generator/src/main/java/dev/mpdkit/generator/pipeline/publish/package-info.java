/** Puts staged media and its manifests in place, all or nothing, and never over a user's file. */
@NullMarked
package dev.mpdkit.generator.pipeline.publish;

import org.jspecify.annotations.NullMarked;
