/** Explains infeasible models, by solving variations of them. */
@NullMarked
package dev.chancery.internal.diagnose;

import org.jspecify.annotations.NullMarked;
