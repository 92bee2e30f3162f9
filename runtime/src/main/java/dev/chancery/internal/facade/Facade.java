package dev.chancery.internal.facade;

/**
 * A public object that stands for an internal one. Java has no access that spans the public packages but shuts users out,
 * so the content lies here, in a package that the module does not export.
 *
 * @param <T> what it stands for
 */
public abstract class Facade<T> {
    final T content;

    protected Facade(T content) {
        this.content = content;
    }
}
