/** Evaluation of a union of conjunctive queries (section 3). */
@NullMarked
package dev.motifold.enumerator.internal.cq;

import org.jspecify.annotations.NullMarked;
