/** Validation, holdout, guarantee and sweep, as jobs. */
@NullMarked
package dev.chancery.internal.study;

import org.jspecify.annotations.NullMarked;
