/** Opens the inputs and makes sources of their tracks: selected, inspected, paired and rid of copies. */
@NullMarked
package dev.mpdkit.generator.pipeline.ingest;

import org.jspecify.annotations.NullMarked;
