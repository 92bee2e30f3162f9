/** The recourse of one scenario after another, for a first stage that is fixed. */
@NullMarked
package dev.chancery.internal.solver.recourse;

import org.jspecify.annotations.NullMarked;
