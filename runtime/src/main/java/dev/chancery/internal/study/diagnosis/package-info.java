/** Explains infeasible models, by solving variations of them. */
@NullMarked
package dev.chancery.internal.study.diagnosis;

import org.jspecify.annotations.NullMarked;
