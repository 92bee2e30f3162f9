package dev.chancery.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;

/** Sends each job and each result through bytes, as a cluster would. */
final class Shipping implements JobExecutor {
    @Override
    public <T extends Serializable> List<T> runAll(List<? extends Job<T>> jobs) {
        return jobs.stream().map(job -> shipped(shipped(job).run())).toList();
    }

    @Override
    public int parallelism() {
        return 2;
    }

    @SuppressWarnings("unchecked") // A copy has its original's class.
    private static <T extends Serializable> T shipped(T thing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(thing);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
