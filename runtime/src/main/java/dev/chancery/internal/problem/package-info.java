/** The model as the algorithms see it: a minimisation over primitive arrays. */
@NullMarked
package dev.chancery.internal.problem;

import org.jspecify.annotations.NullMarked;
