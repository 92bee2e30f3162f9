package dev.chancery.cli.internal;

import dev.chancery.SolverException;
import dev.chancery.data.ModelDefinition;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The bytecode of a generated class and of the classes nested in it. */
final class CompiledModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String mainClass;
    private final HashMap<String, byte[]> classes;

    CompiledModel(String mainClass, Map<String, byte[]> classes) {
        this.mainClass = mainClass;
        this.classes = new HashMap<>(classes);
    }

    /** Reads what {@link #toBytes} wrote. Any damage fails gzip's checksum, and throws. */
    static CompiledModel fromBytes(byte[] stored) throws IOException {
        byte[] verified;
        try (GZIPInputStream packed = new GZIPInputStream(new ByteArrayInputStream(stored))) {
            verified = packed.readAllBytes();
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(verified));
        String mainClass = in.readUTF();
        Map<String, byte[]> classes = new HashMap<>();
        while (in.available() > 0) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return new CompiledModel(mainClass, classes);
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(stored))) {
            out.writeUTF(mainClass);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                out.writeUTF(entry.getKey());
                out.writeInt(entry.getValue().length);
                out.write(entry.getValue());
            }
        }
        return stored.toByteArray();
    }

    /** The jar or folder that holds a class which generated code refers to. */
    static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new SolverException("Chancery's own classes cannot be found: " + e, e);
        }
    }

    ModelDefinition load() {
        ClassLoader loader = new ClassLoader(ModelDefinition.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code, 0, code.length);
            }
        };
        try {
            return (ModelDefinition)
                    loader.loadClass(mainClass).getMethod("definition").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The generated class " + mainClass + " does not load", e);
        }
    }
}
