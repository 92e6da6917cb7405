package dev.motifold.enumerator.internal.count;

import dev.motifold.enumerator.internal.count.kernel.Expr;
import java.io.Serializable;

/** The homomorphisms of a connected shape, and the expression that counts them. */
record Term(Shape shape, Expr expr) implements Serializable {}
