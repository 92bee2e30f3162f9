/** The catalogue of faults that a model can have, and how they are shown. */
@NullMarked
package dev.chancery.dsl.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
