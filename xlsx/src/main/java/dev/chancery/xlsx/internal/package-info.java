/** Reads .xlsx workbooks for the runtime, which finds this module as a service. */
@NullMarked
package dev.chancery.xlsx.internal;

import org.jspecify.annotations.NullMarked;
