@NullMarked
package dev.chancery.spark.internal;

import org.jspecify.annotations.NullMarked;
