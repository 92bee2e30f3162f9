/** The factorisation of sparse symmetric matrices. */
package dev.chancery.internal.numeric.sparse;
