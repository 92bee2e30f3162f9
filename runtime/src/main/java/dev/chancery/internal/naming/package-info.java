/** How the members of a set are written, also when they are a user's own objects. */
package dev.chancery.internal.naming;
