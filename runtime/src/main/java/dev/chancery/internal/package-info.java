/** Implementation shared by the runtime's parts; nothing here is API. */
@NullMarked
package dev.chancery.internal;

import org.jspecify.annotations.NullMarked;
