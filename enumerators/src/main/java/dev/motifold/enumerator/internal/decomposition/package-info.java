/** Search by edges, odd cycles and isolated nodes (sections 6.2, 7.1 and 7.2). */
@NullMarked
package dev.motifold.enumerator.internal.decomposition;

import org.jspecify.annotations.NullMarked;
