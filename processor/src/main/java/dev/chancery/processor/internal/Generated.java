package dev.chancery.processor.internal;

/**
 * The Java class of one model.
 *
 * @param qualifiedClassName its name, with the package
 * @param javaSource its compilation unit, in ASCII so that any source encoding reads it alike
 */
public record Generated(String qualifiedClassName, String javaSource) {}
