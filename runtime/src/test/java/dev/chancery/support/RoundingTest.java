package dev.chancery.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @Test
    void roundsEveryPercentageAsExactArithmeticDoes() {
        for (long amount : new long[] {-300, 100, 2500, 1_234_567, 10_000_000_000L}) {
            for (int percent = 0; percent <= 100; percent++) {
                double share = amount * (percent / 100.0);
                assertThat(Rounding.floor(share)).isEqualTo(Math.floorDiv(amount * percent, 100));
                assertThat(Rounding.ceil(share)).isEqualTo(-Math.floorDiv(-amount * percent, 100));
            }
        }
    }

    @Test
    void forgivesWhatIsLeftWhenTermsCancel() {
        assertThat(Rounding.ceil(0.1 + 0.2 - 0.3)).isZero();
        assertThat(Double.toString(Rounding.floor(0.3 - 0.2 - 0.1))).isEqualTo("0.0");
        assertThat(Rounding.ceil(100_000.1 + 0.1 - 99_999.2)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-9, 0, 1",
        "-1e-7, -1, 0",
        "2.9999999, 2, 3",
        "1000000.001, 1000000, 1000001",
        "5000000000000.01, 5000000000000, 5000000000001",
        "1e300, 1e300, 1e300",
        "-Infinity, -Infinity, -Infinity"
    })
    void keepsRealFractions(double value, double floor, double ceil) {
        assertThat(Rounding.floor(value)).isEqualTo(floor);
        assertThat(Rounding.ceil(value)).isEqualTo(ceil);
    }
}
