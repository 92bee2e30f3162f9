/** Jazzer's targets. Each lets a reader's own clear error pass; whatever else it throws is a finding. */
@NullMarked
package dev.chancery.fuzz.internal;

import org.jspecify.annotations.NullMarked;
