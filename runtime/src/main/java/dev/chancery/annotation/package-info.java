/** The annotations that the Chancery processor turns into typed solver classes. */
@NullMarked
package dev.chancery.annotation;

import org.jspecify.annotations.NullMarked;
