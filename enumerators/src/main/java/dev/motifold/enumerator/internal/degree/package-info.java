/** Search in data graphs of bounded degree (section 7.3). */
@NullMarked
package dev.motifold.enumerator.internal.degree;

import org.jspecify.annotations.NullMarked;
