/** Reads files and Java values into one compact form, which {@link dev.chancery.data.Binder} then interprets. */
package dev.chancery.internal.input.text;
