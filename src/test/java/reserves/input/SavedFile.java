package reserves.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import reserves.testing.Reply;
import reserves.testing.WorkspaceTest;
import tools.jackson.databind.JsonNode;

/** A portfolio in its clean form, which each test saves in another. */
abstract class SavedFile extends WorkspaceTest {
    static final String HEADER = "policy_id,tariff,product,sex,entry_age,start_date,term,sum_insured,extra_mortality";
    static final String CLEAN =
            HEADER + "\n00123,T,endowment,F,30,2020-01-31,25,1234.50,0.5\nZoë,T,term,M,45,2019-03-04,20,100000,\n";

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    Reply command(String name, byte[] file, String... settings) throws IOException {
        Files.write(work.path("portfolio.csv"), file);
        return work.reserves(Stream.concat(
                        Stream.of(name, work.job(), "--format", "json"),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray(String[]::new));
    }

    String refusal(byte[] file, String... settings) throws IOException {
        return command("run", file, settings).expect(2).err();
    }

    void assertReadAsClean(byte[] file, String... settings) throws IOException {
        JsonNode saved = command("run", file, settings).expect(0).json();
        JsonNode clean = command("run", CLEAN.getBytes(UTF_8)).expect(0).json();
        assertThat(saved.get("totals")).isEqualTo(clean.get("totals"));
        String policies = "select * except (run_id, line, row_id) from policies where run_id = ";
        assertThat(work.csv(policies + saved.get("run_id"))).isEqualTo(work.csv(policies + clean.get("run_id")));
    }
}
