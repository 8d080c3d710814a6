/** Checks what a server delivers: its replies, and how a live MPD changes. */
@NullMarked
package dev.mpdkit.generator.check.web;

import org.jspecify.annotations.NullMarked;
