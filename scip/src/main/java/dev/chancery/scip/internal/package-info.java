/** The binding of SCIP 10 and of its LP interface. Native pointers are {@code long}s and never leave this package. */
package dev.chancery.scip.internal;
