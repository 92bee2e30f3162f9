/** Removes atoms from a model, by epigraph variables or by cutting planes. */
@NullMarked
package dev.chancery.internal.convex;

import org.jspecify.annotations.NullMarked;
