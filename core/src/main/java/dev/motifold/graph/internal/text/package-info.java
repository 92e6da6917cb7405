/** Text as people save it: encodings, line ends, fields and quotes. Not a supported API. */
@NullMarked
package dev.motifold.graph.internal.text;

import org.jspecify.annotations.NullMarked;
