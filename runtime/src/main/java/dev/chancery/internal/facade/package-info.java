/** How one public package reaches what an object of another stands for. */
@NullMarked
package dev.chancery.internal.facade;

import org.jspecify.annotations.NullMarked;
