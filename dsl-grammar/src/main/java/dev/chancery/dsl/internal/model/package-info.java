/** The checked model: what every front end produces and the generator reads. */
@NullMarked
package dev.chancery.dsl.internal.model;

import org.jspecify.annotations.NullMarked;
