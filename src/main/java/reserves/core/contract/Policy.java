package reserves.core.contract;

import java.time.LocalDate;

/**
 * One row of a portfolio.
 *
 * @param tariff the tariff's name
 * @param sumInsured in cents; the yearly amount of a family income
 */
public record Policy(String id, String tariff, Contract contract, LocalDate startDate, long sumInsured) {
    /** t: the years from the start to the end of the balance date, by 30E/360. */
    public double elapsedAt(LocalDate balanceDate) {
        return (dayNumber(balanceDate.plusDays(1)) - dayNumber(startDate)) / 360.0;
    }

    private static int dayNumber(LocalDate date) {
        return 360 * date.getYear() + 30 * date.getMonthValue() + Math.min(date.getDayOfMonth(), 30);
    }
}
