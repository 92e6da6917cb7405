/** Where results go, and how rows of them are written. */
@NullMarked
package dev.motifold.cli.internal.output;

import org.jspecify.annotations.NullMarked;
