/** The dual bounds and exact methods of Ahmed, Luedtke, Song and Xie (2016). */
package dev.chancery.internal.solver.strategy.dual;
