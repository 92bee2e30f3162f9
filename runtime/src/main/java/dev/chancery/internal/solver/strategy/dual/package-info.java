/** The dual bounds and exact methods of Ahmed, Luedtke, Song and Xie (2016). */
@NullMarked
package dev.chancery.internal.solver.strategy.dual;

import org.jspecify.annotations.NullMarked;
