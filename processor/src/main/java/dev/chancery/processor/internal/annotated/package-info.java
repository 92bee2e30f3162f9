/** The front end for annotated classes: it turns them into ordinary declarations for the checker and the generator. */
@NullMarked
package dev.chancery.processor.internal.annotated;

import org.jspecify.annotations.NullMarked;
