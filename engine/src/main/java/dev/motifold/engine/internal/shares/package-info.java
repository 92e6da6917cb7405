/** Optimal shares (sections 4.1 to 4.4), and the bound on a join's output (section 7.4). */
@NullMarked
package dev.motifold.engine.internal.shares;

import org.jspecify.annotations.NullMarked;
