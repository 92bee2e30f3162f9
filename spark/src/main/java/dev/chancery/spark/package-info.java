/** Runs studies on Apache Spark; start at {@link dev.chancery.spark.SparkStudy}. */
@NullMarked
package dev.chancery.spark;

import org.jspecify.annotations.NullMarked;
