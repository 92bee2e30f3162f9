package dev.chancery.cli.internal;

import dev.chancery.data.DataFile;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * A command's model and data files, for workers that have neither the files nor a compiler.
 *
 * @param contents of the data files, by name
 */
record Shipment(Map<String, byte[]> contents, CompiledModel model) implements Serializable {
    static Shipment of(ModelArguments arguments) {
        Map<String, byte[]> contents = new HashMap<>();
        for (String argument : arguments.dataFiles) {
            arguments.files.dataFile(argument, FileArguments::exists, name -> {
                contents.computeIfAbsent(name, Shipment::read);
                return DataFile.of(ModelArguments.path(name));
            });
        }
        return new Shipment(contents, arguments.compiled());
    }

    private static byte[] read(String name) {
        InputFile file = InputFile.loaded(ModelArguments.path(name), null);
        try (InputStream in = file.bytes()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw file.fault(e);
        }
    }

    DataFile dataFile(FileArguments files, String argument) {
        return files.dataFile(
                argument,
                contents::containsKey,
                name -> Inside.of(DataFile.of(ModelArguments.path(name))).apply(contents.get(name)));
    }
}
