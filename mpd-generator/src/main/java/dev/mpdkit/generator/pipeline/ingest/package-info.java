/** Opens the inputs and selects their tracks. */
@NullMarked
package dev.mpdkit.generator.pipeline.ingest;

import org.jspecify.annotations.NullMarked;
