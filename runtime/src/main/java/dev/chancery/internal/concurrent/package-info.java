/** Deadlines, threads, and work that takes turns. */
@NullMarked
package dev.chancery.internal.concurrent;

import org.jspecify.annotations.NullMarked;
