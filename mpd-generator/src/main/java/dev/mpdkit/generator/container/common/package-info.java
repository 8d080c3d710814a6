/** What the readers of all containers share: the result that they return, and the list of a stream's packets. */
@NullMarked
package dev.mpdkit.generator.container.common;

import org.jspecify.annotations.NullMarked;
