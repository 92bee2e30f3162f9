/** From a specification to a verified answer. */
@NullMarked
package dev.chancery.internal.solve;

import org.jspecify.annotations.NullMarked;
