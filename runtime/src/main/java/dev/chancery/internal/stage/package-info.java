/** Two-stage models: the deterministic equivalent, and decomposition. */
@NullMarked
package dev.chancery.internal.stage;

import org.jspecify.annotations.NullMarked;
