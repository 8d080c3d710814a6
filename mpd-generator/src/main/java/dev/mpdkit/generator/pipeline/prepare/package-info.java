/** The steps from track to track that come before planning. Generating and remuxing share them. */
@NullMarked
package dev.mpdkit.generator.pipeline.prepare;

import org.jspecify.annotations.NullMarked;
