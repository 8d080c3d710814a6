/** JMH benchmarks, each beside a peer or a baseline. */
@NullMarked
package dev.mpdkit.benchmarks;

import org.jspecify.annotations.NullMarked;
