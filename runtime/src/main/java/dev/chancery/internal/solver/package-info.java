/** From a specification to a verified answer. */
package dev.chancery.internal.solver;
