/** The entry point of the {@code motifold} command. */
@NullMarked
package dev.motifold.cli;

import org.jspecify.annotations.NullMarked;
