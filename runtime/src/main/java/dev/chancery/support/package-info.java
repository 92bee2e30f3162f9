/** What generated classes call besides the model and data APIs. Code written by hand has no need of it. */
@NullMarked
package dev.chancery.support;

import org.jspecify.annotations.NullMarked;
