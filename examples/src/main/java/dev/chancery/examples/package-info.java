/** Models solved from Java, through the classes that the processor generates from the .ccp files of this module. */
@NullMarked
package dev.chancery.examples;

import org.jspecify.annotations.NullMarked;
