/** Validation, holdout, guarantee and sweep, as jobs. */
package dev.chancery.internal.study;
