/** What the parts of one solve share: the clock, the threads, the best plan and the counts. */
package dev.chancery.internal.solver.search;
