package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.sampling.Covariance;
import dev.chancery.internal.input.sampling.Family;
import dev.chancery.internal.input.sampling.Generators;
import dev.chancery.internal.input.sampling.Laws;
import dev.chancery.internal.input.sampling.Variates;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Law;
import dev.chancery.internal.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws the random values of one build of a model.
 *
 * <p>Each entry has a generator of its own, which depends only on the seed, the stream, and the entry's name and index.
 * So its draws stay the same when other entries come or go, and a larger sample starts with the smaller one.
 */
final class Sampler {
    private final Sampling sampling;
    private final int count;
    private double bytes;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Drawn(double[] values, Optional<Law> law) {}

    Sampler(Sampling sampling, int count) {
        this.sampling = sampling;
        this.count = count;
    }

    /** Makes room for more numbers in each scenario, or refuses before memory runs out. */
    void reserve(int numbers) {
        bytes += (double) Double.BYTES * numbers * count;
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2.0) {
            throw new ModelException(Spelling.count(count, "sample") + " would fill more than half of the "
                    + (heap >> 20) + " MB that Java may use. Draw fewer, or allow more memory with -Xmx.");
        }
    }

    /** The values of each cell in each scenario. */
    Indexed<Expression> draw(String name, Domain domain, Distribution distribution, Limits limits) {
        reserve(domain.size());
        Indexed<Expression> values = new Indexed<>(name, domain);
        Family family = distribution.family();
        int width = family == Family.MULTINORMAL
                ? domain.sets().get(domain.sets().size() - 1).size()
                : 1;
        for (int first = 0; first < domain.size(); first += width) {
            List<Drawn> entries = family == Family.MULTINORMAL
                    ? vector(domain, distribution, first, width)
                    : List.of(independent(domain, distribution, first));
            for (int k = 0; k < width; k++) {
                check(entries.get(k).values(), domain, first + k, limits);
                Expression value = Expression.random(entries.get(k).values());
                entries.get(k).law().ifPresent(coefficient(value)::drawnFrom);
                values.putCell(first + k, value);
            }
        }
        return values;
    }

    private static Coefficient coefficient(Expression data) {
        return Inside.of(data).linear().constant();
    }

    private Drawn independent(Domain domain, Distribution distribution, int cell) {
        Family family = distribution.family();
        List<Object> index = domain.index(cell);
        List<Expression> arguments = distribution.arguments().stream()
                .map(argument -> argument.apply(index))
                .toList();
        Variates variates = new Variates(generator(domain, index));
        double[] given = new double[arguments.size()];
        double[] column = new double[count];
        List<Coefficient> written = arguments.stream().map(Sampler::coefficient).toList();
        boolean fixed = written.stream().noneMatch(Coefficient::isRandom);
        for (int s = 0; s < count; s++) {
            for (int k = 0; k < given.length && (s == 0 || !fixed); k++) {
                double value = arguments.get(k).value(s);
                given[k] = family.isWhole(k) ? Members.snapped(value) : value;
            }
            if ((s == 0 || !fixed) && !family.admits(given)) {
                throw new ModelException(domain.label(cell) + (s == 0 ? "" : CellReader.inScenario(s))
                        + " cannot be drawn from " + family.call(given) + ". Give " + family.demand() + ".");
            }
            column[s] = variates.next(family, given);
        }
        return new Drawn(column, Laws.of(family, written));
    }

    /** The mean plus F z, where F F' is the covariance and z is standard normal. */
    private List<Drawn> vector(Domain domain, Distribution distribution, int first, int width) {
        double[][] factor =
                Covariance.factor(covariance(domain, distribution, first, width), k -> domain.label(first + k));
        double[][] columns = new double[width][count];
        List<Law> noises = Stream.generate(Law::noise).limit(width).toList();
        List<Drawn> entries = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            Expression mean = distribution.arguments().get(0).apply(domain.index(first + i));
            Arrays.setAll(columns[i], mean::value);
            Law law = coefficient(mean).law();
            for (int k = 0; law != null && k < width; k++) {
                law = law.plus(factor[i][k], noises.get(k));
            }
            entries.add(new Drawn(columns[i], Optional.ofNullable(law)));
        }
        double[] noise = new double[count];
        for (int k = 0; k < width; k++) {
            Variates variates = new Variates(generator(domain, domain.index(first + k)));
            for (int s = 0; s < count; s++) {
                noise[s] = variates.standardNormal();
            }
            for (int i = 0; i < width; i++) {
                double weight = factor[i][k];
                for (int s = 0; weight != 0 && s < count; s++) {
                    columns[i][s] += weight * noise[s];
                }
            }
        }
        return entries;
    }

    private static double[][] covariance(Domain domain, Distribution distribution, int first, int width) {
        List<?> members = domain.sets().get(domain.sets().size() - 1).members();
        double[][] matrix = new double[width][width];
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) {
                List<Object> pair = new ArrayList<>(domain.index(first + i));
                pair.add(members.get(j));
                matrix[i][j] = distribution.arguments().get(1).apply(pair).value();
            }
        }
        return matrix;
    }

    private UniformRandomProvider generator(Domain domain, List<Object> index) {
        Name entry = domain.keyed(index);
        return Generators.of(
                sampling.seed(),
                sampling.stream(),
                entry.base(),
                Names.written(entry).index());
    }

    private static void check(double[] column, Domain domain, int cell, Limits limits) {
        for (int s = 0; s < column.length; s++) {
            if (Double.isInfinite(column[s]) || !limits.admit(cell, column[s])) {
                throw new ModelException(domain.label(cell) + CellReader.inScenario(s) + " was drawn as "
                        + Spelling.number(column[s]) + ", but must be " + limits.demand(cell, column[s])
                        + ". Choose a distribution that gives only such values, or draw it without the restriction"
                        + " and adjust it in a let, with max, min or floor.");
            }
        }
    }
}
