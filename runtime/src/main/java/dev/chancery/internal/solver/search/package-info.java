/** What the parts of one solve share: the clock, the threads, the best plan and the counts. */
@NullMarked
package dev.chancery.internal.solver.search;

import org.jspecify.annotations.NullMarked;
