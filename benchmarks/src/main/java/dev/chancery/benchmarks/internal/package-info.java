/** The benchmark command: runs each solver in a process of its own, and reports. */
@NullMarked
package dev.chancery.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
