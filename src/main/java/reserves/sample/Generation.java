package reserves.sample;

import java.util.List;

/**
 * A tariff of the synthetic insurer. The rates of interest are those that German law allowed in its years.
 *
 * @param tables the stem of its table files; one unisex table from 2013 on, as European law requires
 */
record Generation(String name, int firstYear, String interest, String tables) {
    static final List<Generation> ALL = List.of(
            new Generation("K1987", 1987, "3.5%", "older"),
            new Generation("K1995", 1995, "4%", "older"),
            new Generation("K2004", 2004, "2.75%", "older"),
            new Generation("K2007", 2007, "2.25%", "newer"),
            new Generation("K2015", 2015, "1.25%", "newer"),
            new Generation("K2022", 2022, "0.25%", "newer"));

    private static final int FIRST_UNISEX_YEAR = 2013;

    static Generation of(int startYear) {
        Generation latest = ALL.get(0);
        for (Generation generation : ALL) {
            latest = generation.firstYear <= startYear ? generation : latest;
        }
        return latest;
    }

    String yaml() {
        String mortality = firstYear >= FIRST_UNISEX_YEAR
                ? "tables/" + tables + "-unisex.csv"
                : "{male: tables/" + tables + "-male.csv, female: tables/" + tables + "-female.csv}";
        return name + ":\n  interest: " + interest + "\n  mortality: " + mortality + "\n";
    }
}
