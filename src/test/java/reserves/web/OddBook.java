package reserves.web;

import reserves.testing.Workspace;

/** A small book in two currencies with a rejected row, whose every name would be markup if it were not escaped. */
final class OddBook {
    static final String NAME = "<marquee>ä\"/../x";
    static final String TARIFF = "<marquee>T&1";
    static final String POLICY = "<marquee onstart=alert(1)>a/../b &id=7+%20;#'ü</marquee>";
    static final String FORMULA = "=1+1";
    /** Would turn the text after it round. */
    static final String REVERSING = "R\u202eX";

    private OddBook() {}

    /** Returns its job file. */
    static String write(Workspace work) {
        String terms = "," + TARIFF + ",endowment,M,35,2015-07-01,25,25,";
        work.write(
                "odd.csv",
                String.join(
                        "\n",
                        Workspace.HEADER + ",currency",
                        POLICY + terms + "100000,EUR",
                        FORMULA + terms + "30000,CHF",
                        REVERSING + terms + "7000,CHF",
                        "old," + TARIFF + ",endowment,M,35,1980-07-01,25,25,1000,EUR",
                        "<marquee>bad," + TARIFF + ",<marquee>,M,35,2015-07-01,25,25,1000,EUR\n"));
        return work.write("odd.yaml", """
                name: '%s'
                job: valuation
                date: 2025-12-31
                portfolio: {file: odd.csv}
                max-rejected: 1
                tariffs:
                  '%s': {interest: 0.02, mortality: %s}
                """.formatted(NAME, TARIFF, Workspace.MAKEHAM))
                .toString();
    }
}
