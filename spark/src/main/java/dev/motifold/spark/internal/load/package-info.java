/** From the user's tables to a numbered data graph. */
@NullMarked
package dev.motifold.spark.internal.load;

import org.jspecify.annotations.NullMarked;
