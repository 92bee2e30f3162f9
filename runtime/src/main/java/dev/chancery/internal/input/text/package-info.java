/** Reads files and Java values into one compact form, which {@link dev.chancery.data.Binder} then interprets. */
@NullMarked
package dev.chancery.internal.input.text;

import org.jspecify.annotations.NullMarked;
