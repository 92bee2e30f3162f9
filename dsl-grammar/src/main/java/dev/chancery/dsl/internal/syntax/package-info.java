/** The syntax tree: a model as written, before names are resolved. A front end may parse it or build it. */
@NullMarked
package dev.chancery.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
