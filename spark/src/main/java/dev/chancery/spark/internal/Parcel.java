package dev.chancery.spark.internal;

import dev.chancery.ModelException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A value as Java serialises it, whichever serialiser Spark is set to use. It is unpacked once in each JVM that holds it, so the
 * tasks that share a broadcast parcel also share the model and data that they load.
 *
 * @param <T> the value
 */
final class Parcel<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private transient @Nullable T opened;

    Parcel(T value) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(packed)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new ModelException(
                    "The study holds a " + e.getMessage() + ", which cannot be sent to or from Spark's executors."
                            + " Make it Serializable, or create it inside the lambda that gives the model or the data.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes = packed.toByteArray();
    }

    @SuppressWarnings("unchecked") // The bytes were made of a T.
    synchronized T open() {
        if (opened == null) {
            try (ObjectInputStream in = new WithJobClasses(bytes)) {
                opened = (T) in.readObject();
            } catch (ClassNotFoundException e) {
                throw new ModelException(
                        "An executor lacks the class " + e.getMessage() + ". Add its jar with --jars.", e);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return opened;
    }

    /** Spark gives a task's thread the loader of the application's jars. */
    private static final class WithJobClasses extends ObjectInputStream {
        WithJobClasses(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                return super.resolveClass(type);
            }
        }
    }
}
