/** Seeded generators of the papers' models, and folders of models. */
@NullMarked
package dev.chancery.benchmarks.internal.instances;

import org.jspecify.annotations.NullMarked;
