/** Conjunctive queries that together find each instance of a pattern once (sections 3 and 5). */
@NullMarked
package dev.motifold.pattern.internal.cq;

import org.jspecify.annotations.NullMarked;
