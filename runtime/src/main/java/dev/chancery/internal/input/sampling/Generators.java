package dev.chancery.internal.input.sampling;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Gives each entry of a random value its own generator. Any change here changes the scenarios of every user's seed. */
public final class Generators {
    private Generators() {}

    /** xoshiro256++, whose state is the SHA-256 of the arguments: nearby seeds and streams are then unrelated. */
    public static UniformRandomProvider of(long seed, long stream, String name, List<Object> index) {
        StringBuilder key = new StringBuilder()
                .append(seed)
                .append(' ')
                .append(stream)
                .append(' ')
                .append(name);
        for (Object member : index) {
            // With its length, so that no two indices run together into the same text.
            String text = member.toString();
            key.append(member instanceof Number ? '#' : '$')
                    .append(text.length())
                    .append(':')
                    .append(text);
        }
        long[] state = new long[4];
        ByteBuffer.wrap(sha256().digest(key.toString().getBytes(StandardCharsets.UTF_8)))
                .asLongBuffer()
                .get(state);
        return RandomSource.XO_SHI_RO_256_PP.create(state);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
