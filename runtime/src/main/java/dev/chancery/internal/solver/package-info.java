/** From a specification to a verified answer. */
@NullMarked
package dev.chancery.internal.solver;

import org.jspecify.annotations.NullMarked;
