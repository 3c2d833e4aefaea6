package reserves.input;

import static org.assertj.core.api.Assertions.assertThat;
import static reserves.input.Xlsx.number;
import static reserves.input.Xlsx.text;
import static reserves.input.Xlsx.texts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import reserves.testing.Reference;

class WorkbookTest extends SavedFile {
    private static final String SECOND = texts("Zoë,T,term,M,45,2019-03-04,20") + "<c><f>A1*2</f><v>1E5</v></c>";

    static String first(int startSerial) {
        return number(123, Xlsx.FIVE_DIGITS)
                + texts("T,endowment,F")
                + number("30.0", 0)
                + number(startSerial, Xlsx.DATE)
                + number(25, 0)
                + number("1234.4999999999998", 0)
                + number(0.5, Xlsx.PER_CENT);
    }

    @Test
    void cellsAreReadAsTheSpreadsheetShowsThem() throws IOException {
        assertReadAsClean(new Xlsx(false)
                .sheet("Notes", text("tariff"))
                .sheet(
                        "Book",
                        text("In force"),
                        "",
                        texts(HEADER),
                        first(43861),
                        SECOND + text("") + text("a remark"),
                        texts("Total,,,,,,") + "<c><f>SUM(H4:H5)</f><v>101234.5</v></c>")
                .bytes());
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        assertReadAsClean(new Xlsx(true)
                .sheet(
                        "Book",
                        texts(HEADER),
                        first(42399),
                        SECOND.replace(text("2019-03-04"), number(42066, Xlsx.OWN_DATE)))
                .bytes());
    }

    @Test
    void twoSheetsOfPoliciesNeedAChoice() throws IOException {
        byte[] file = new Xlsx(false)
                .sheet("2024", texts(HEADER), first(43861))
                .sheet("This year", texts(HEADER), first(43861), SECOND)
                .bytes();
        assertThat(refusal(file)).contains("on the sheets '2024', 'This year'; choose one with 'portfolio.sheet'");
        assertThat(refusal(file, "portfolio.sheet=This yaer")).contains("did you mean 'This year'?");
        assertReadAsClean(file, "portfolio.sheet=this year");
    }

    @Test
    void aNumberAsAnIdKeepsItsDigitsOrIsRejected() throws IOException {
        String rest = texts("T,term,M,45,2019-03-04,20");
        String sum = number(1000, 0);
        command(
                        "run",
                        new Xlsx(false)
                                .sheet(
                                        "Book",
                                        texts(HEADER),
                                        number("1.23456789012E11", 0) + rest + sum,
                                        number("1.2345678901234501E17", 0) + rest + sum,
                                        text("a") + rest + "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>",
                                        text("b") + rest + sum + "<c><f>A1</f><v></v></c>",
                                        text("c") + rest + number(43861, Xlsx.DATE))
                                .bytes(),
                        "max-rejected=4")
                .expect(3);
        assertThat(work.column("select policy_id from policies")).containsExactly("123456789012");
        assertThat(work.column("select field from rejected_policies order by line"))
                .containsExactly("policy_id", "sum_insured", "extra_mortality", "sum_insured");
    }

    @Test
    void anEmptyResultIsAnEmptyCellOnlyIfItWasCalculated() throws IOException {
        Xlsx book = new Xlsx(false)
                .sheet("Book", texts(HEADER), first(43861), SECOND + "<c t=\"str\"><f>IF(A1=1,1,\"\")</f><v></v></c>");
        assertReadAsClean(book.bytes());
        assertThat(refusal(book.uncalculated().bytes())).contains("a formula without its value");
    }

    @Test
    void datesThatAnImportMayHaveSwappedStopTheRun() throws IOException {
        assertThat(refusal(new Xlsx(false)
                        .sheet("Book", texts(HEADER), first(43893 + 31), SECOND.replace("2019-03-04", "31/03/2019"))
                        .bytes()))
                .contains("may have swapped their days and months");
    }

    @Test
    void anOldOrDamagedWorkbookSaysWhatToDo() throws IOException {
        assertThat(refusal(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))).contains("Save As", ".xlsx");
        byte[] whole =
                new Xlsx(false).sheet("Book", texts(HEADER), first(43861)).bytes();
        assertThat(refusal(Arrays.copyOf(whole, whole.length - 30))).contains("damaged or cut-off workbook");
        assertThat(refusal(new Xlsx(false)
                        .part(
                                "Book",
                                "<worksheet><sheetData><row>" + texts(HEADER) + "</row><row>" + first(43861) + "</row>")
                        .bytes()))
                .contains("damaged or cut-off workbook");
    }

    /** The sum and the number of policies were added up from the sheet's XML by another program. */
    @Test
    void lifelibsModelPointsNeedAMappingAlone() {
        Path file = Reference.table("../portfolios/lifelib-model-points.xlsx");
        work.reserves(
                        "run",
                        work.job(),
                        "--set",
                        "portfolio={file: '" + file
                                + "', columns: {elapsed_months: duration_mth}, defaults: {tariff: T, product: term}}")
                .expect(0);
        assertThat(work.csv("select count(*), sum(policy_count), sum(sum_insured), sum(elapsed_months) from policies"))
                .endsWith("10000,503346,5060517000.00,718652\n");
    }
}
