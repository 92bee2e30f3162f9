/** Models written as annotated records. Three of them repeat a .ccp example. */
@NullMarked
package dev.chancery.examples.annotated;

import org.jspecify.annotations.NullMarked;
