/** JMH benchmarks and comparisons with peers; {@code benchmarks/run} starts them. */
@NullMarked
package dev.motifold.benchmarks;

import org.jspecify.annotations.NullMarked;
