package reserves.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import reserves.testing.Child;

/** Files past each limit, in a real process with a small heap. */
class LimitsIT extends SavedFile {
    private static final String ROW = "P,T,term,M,45,2019-03-04,20,100000,\n";

    static Stream<Arguments> files() throws IOException {
        return Stream.of(
                Arguments.of(
                        "unpacks to more than 200 times", gzip((CLEAN + "\n".repeat(110_000_000)).getBytes(UTF_8))),
                Arguments.of(
                        "line 4: starts a row of more than",
                        gzip((CLEAN + "\"" + ROW.repeat(2_000_000)).getBytes(UTF_8))),
                Arguments.of("more than 2000 columns", (CLEAN + "x,".repeat(3000) + "\n").getBytes(UTF_8)),
                Arguments.of(
                        "unpacks to more than 200 times",
                        new Xlsx(false).sheet("Book", "<c/>".repeat(26_000_000)).bytes()),
                Arguments.of(
                        "a text of more than",
                        new Xlsx(false)
                                .sheet("Book", Xlsx.text("x".repeat(2_000_000)))
                                .bytes()),
                Arguments.of(
                        "holds more than fits the heap",
                        new Xlsx(false).sheet("Book", "<c/>".repeat(20_000_000)).bytes()),
                Arguments.of(
                        "DOCTYPE",
                        new Xlsx(false)
                                .part("Book", "<!DOCTYPE a [<!ENTITY b \"c\">]><worksheet>&b;</worksheet>")
                                .bytes()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void isRefusedWithItsLimit(String message, byte[] file) throws Exception {
        Files.write(work.path("portfolio.csv"), file);
        try (Child child = Child.reserves(work, List.of("-Xmx256m"), "check", work.job())) {
            assertThat(child.await().expect(2).err()).contains(message);
        }
    }

    @Test
    void aJobFileHasLimitsToo() {
        assertThat(work.reserves(
                                "check",
                                work.write("big.yaml", "#".repeat(3_000_001)).toString())
                        .expect(2)
                        .err())
                .contains("larger than the 3 MB");
        String aliases = IntStream.range(1, 12)
                .mapToObj(level -> "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
        assertThat(work.reserves("check", work.write("deep.yaml", aliases).toString())
                        .expect(2)
                        .err())
                .contains("check the aliases");
    }
}
