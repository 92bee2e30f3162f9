/** Branch and bound over boxes of decisions, for models with few variables and many scenarios. */
@NullMarked
package dev.chancery.internal.box;

import org.jspecify.annotations.NullMarked;
