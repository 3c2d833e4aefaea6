package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reserves.core.contract.AgeRule;
import reserves.core.contract.DayCount;
import reserves.core.contract.Product;
import reserves.core.contract.Terms;
import reserves.core.contract.Timing;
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
        assertThat(DayCount.THIRTY_360
                        .timing(start, balanceDate, Terms.of(Product.TERM, 10, null))
                        .elapsed())
                .isEqualTo(days / 360.0);
    }

    /** The times are years + days / days of the year. */
    @ParameterizedTest
    @CsvSource({
        "THIRTY_360, 2020-11-01, 2025-12-31, 1,  5, 60,  300, 360",
        "THIRTY_360, 2020-11-01, 2025-12-31, 4,  5, 60,  30,  360",
        "THIRTY_360, 2020-11-01, 2025-12-31, 12, 5, 60,  0,   360",
        "THIRTY_360, 2020-11-16, 2025-12-31, 12, 5, 45,  15,  360",
        "ACTUAL,     2020-01-01, 2025-12-31, 1,  6, 0,   0,   365",
        "ACTUAL,     2020-11-01, 2025-12-31, 1,  5, 61,  304, 365",
        "ACTUAL,     2020-11-01, 2023-12-31, 4,  3, 61,  31,  366",
        "ACTUAL,     2020-11-01, 2025-12-31, 12, 5, 61,  0,   365",
        "ACTUAL,     2020-02-29, 2025-02-27, 1,  5, 0,   0,   365",
        "ACTUAL,     2020-02-29, 2024-02-27, 1,  3, 365, 1,   366",
        "ACTUAL,     2020-01-31, 2025-02-28, 12, 5, 29,  30,  365"
    })
    void nextDueDateFollowsTheFrequencyAndTheDayCount(
            DayCount dayCount,
            LocalDate start,
            LocalDate balanceDate,
            int perYear,
            int years,
            int days,
            int daysToDue,
            double yearDays) {
        Timing timing = dayCount.timing(
                start, balanceDate, Terms.of(Product.TERM, 10, null).withPremiumFrequency(perYear));
        assertThat(timing.elapsed()).isCloseTo(years + days / yearDays, within(1e-14));
        assertThat(timing.toNextPremium()).isEqualTo(daysToDue / yearDays);
    }

    @ParameterizedTest
    @CsvSource({
        "1980-03-15, 2020-03-14, 40, 39, 40", "1980-03-15, 2020-03-15, 40, 40, 40",
                "1980-03-15, 2020-09-14, 40, 40, 40", "1980-03-15, 2020-09-15, 41, 40, 40",
        "1980-12-31, 2020-01-01, 39, 39, 40", "1980-02-29, 2021-02-27, 41, 40, 41",
                "1980-02-29, 2021-02-28, 41, 41, 41", "1980-02-29, 2020-02-28, 40, 39, 40",
        "1980-02-29, 2021-08-28, 41, 41, 41", "1980-02-29, 2021-08-29, 42, 41, 41",
                "1980-08-31, 2021-02-27, 40, 40, 41", "1980-08-31, 2021-02-28, 41, 40, 41",
        "2020-06-02, 2020-06-01, -1, -1, -1"
    })
    void entryAgeFollowsTheAgeRule(LocalDate birth, LocalDate start, int nearest, int last, int calendarYear) {
        assertThat(Stream.of(AgeRule.NEAREST, AgeRule.LAST, AgeRule.CALENDAR_YEAR)
                        .map(rule -> rule.entryAge(birth, start)))
                .containsExactly(nearest, last, calendarYear);
    }

    @Test
    void tableEndsAtItsFirstCertainDeathOrIsClosedOneAgeLater() {
        MortalityTable complete = MortalityTable.of(98, 0.5, 1, 1);
        assertThat(complete.lastAge()).isEqualTo(99);
        assertThat(complete.isClosedArtificially()).isFalse();
        MortalityTable open = MortalityTable.of(98, 0.5, 0.6);
        assertThat(open.lastAge()).isEqualTo(100);
        assertThat(open.isClosedArtificially()).isTrue();
        assertThat(open.deathProbability(100, 0, 0)).isEqualTo(1);
        assertThat(open.deathProbability(100, 1, 0)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.124})
    void makehamRatesIntegrateTheForceOfMortality(double c) {
        int steps = 10_000;
        double integral = IntStream.range(0, steps)
                        .mapToDouble(step -> 0.00022 + 2.7e-6 * Math.pow(c, 70 + (step + 0.5) / steps))
                        .sum()
                / steps;
        assertThat(new Makeham(0.00022, 2.7e-6, c).table().deathProbability(70, 0, 0))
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
