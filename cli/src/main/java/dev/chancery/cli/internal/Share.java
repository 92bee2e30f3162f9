package dev.chancery.cli.internal;

import dev.chancery.internal.input.text.Shorthand;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a share, which may be typed as 0.05 or as 5%. */
final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        try {
            return Double.valueOf(Shorthand.spelledOut(text.strip()));
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is no share. Write it as in 0.05 or 5%.");
        }
    }
}
