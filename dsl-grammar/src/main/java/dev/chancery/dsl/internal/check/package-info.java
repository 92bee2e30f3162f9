/** From the syntax tree to the checked model. A method that returns null has found a fault, or met something that is
 * faulty, and it has been reported; callers go on checking and stay silent about it. */
@NullMarked
package dev.chancery.dsl.internal.check;

import org.jspecify.annotations.NullMarked;
