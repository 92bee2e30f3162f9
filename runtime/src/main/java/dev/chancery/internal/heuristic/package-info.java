/** Good plans, found quickly and without proof. */
@NullMarked
package dev.chancery.internal.heuristic;

import org.jspecify.annotations.NullMarked;
