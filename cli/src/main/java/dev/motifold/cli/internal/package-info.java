/** The commands, their options and their messages. */
@NullMarked
package dev.motifold.cli.internal;

import org.jspecify.annotations.NullMarked;
