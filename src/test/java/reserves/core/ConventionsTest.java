package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reserves.core.contract.Contract;
import reserves.core.contract.Policy;
import reserves.core.contract.Product;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.MortalityTable;
import reserves.core.valuation.Cents;

class ConventionsTest {
    @ParameterizedTest
    @CsvSource({
        "2020-01-01, 2025-12-31, 2160",
        "2025-12-31, 2025-12-31, 1",
        "2026-01-01, 2025-12-31, 0",
        "2025-01-31, 2025-06-30, 151",
        "2020-02-29, 2025-02-28, 1802",
        "2024-03-01, 2025-02-28, 360"
    })
    void elapsedTimeRunsToTheEndOfTheDayBy30E360(LocalDate start, LocalDate balanceDate, int days) {
        Policy policy = new Policy("P", "T", new Contract(Product.TERM, null, 30, 10, null), start, 100);
        assertThat(policy.elapsedAt(balanceDate)).isEqualTo(days / 360.0);
    }

    @Test
    void tableEndsAtItsFirstCertainDeathOrIsClosedOneAgeLater() {
        MortalityTable complete = MortalityTable.of(98, 0.5, 1, 1);
        assertThat(complete.lastAge()).isEqualTo(99);
        assertThat(complete.isClosedArtificially()).isFalse();
        MortalityTable open = MortalityTable.of(98, 0.5, 0.6);
        assertThat(open.lastAge()).isEqualTo(100);
        assertThat(open.isClosedArtificially()).isTrue();
        assertThat(open.deathProbability(100)).isEqualTo(1);
        assertThatThrownBy(() -> open.deathProbability(101)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.124})
    void makehamRatesIntegrateTheForceOfMortality(double c) {
        int steps = 10_000;
        double integral = IntStream.range(0, steps)
                        .mapToDouble(step -> 0.00022 + 2.7e-6 * Math.pow(c, 70 + (step + 0.5) / steps))
                        .sum()
                / steps;
        assertThat(new Makeham(0.00022, 2.7e-6, c).table().deathProbability(70))
                .isCloseTo(1 - Math.exp(-integral), within(1e-12));
    }

    @Test
    void centsRoundHalfAwayFromZeroAndRefuseWhatIsNoAmount() {
        assertThat(List.of(Cents.round(2.5), Cents.round(-2.5), Cents.round(-0.4)))
                .containsExactly(3L, -3L, 0L);
        assertThatThrownBy(() -> Cents.round(Double.NaN)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Cents.round(1e17)).isInstanceOf(ArithmeticException.class);
    }
}
