/** The model as its author stated it, before any reformulation. */
package dev.chancery.internal.model;
