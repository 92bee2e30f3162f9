/** From text to the syntax tree, with syntax faults in the modeller's words. */
@NullMarked
package dev.chancery.dsl.internal.reader;

import org.jspecify.annotations.NullMarked;
