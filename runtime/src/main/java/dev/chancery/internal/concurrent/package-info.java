/** Deadlines, threads, and work that takes turns. */
package dev.chancery.internal.concurrent;
