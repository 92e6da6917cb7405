/** The page that {@code --report} writes. */
@NullMarked
package dev.motifold.cli.internal.report;

import org.jspecify.annotations.NullMarked;
