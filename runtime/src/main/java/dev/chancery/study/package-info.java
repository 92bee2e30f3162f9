/** Tests plans on scenarios that they were not made for, and prices reliability; start at {@link dev.chancery.study.Study}. */
@NullMarked
package dev.chancery.study;

import org.jspecify.annotations.NullMarked;
