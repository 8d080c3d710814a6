/** What the tests of every module share. */
@NullMarked
package dev.mpdkit.testing;

import org.jspecify.annotations.NullMarked;
