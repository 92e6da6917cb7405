/**
 * What the paper's three serial algorithms share: each lays out a route, which one kernel walks.
 */
@NullMarked
package dev.motifold.enumerator.internal.route;

import org.jspecify.annotations.NullMarked;
