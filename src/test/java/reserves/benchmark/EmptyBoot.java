package reserves.benchmark;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** The yardstick of the quick commands: an application without beans, on Boot's own set-up of Batch and H2. */
@SpringBootConfiguration
@EnableAutoConfiguration
public class EmptyBoot {
    protected EmptyBoot() {}

    public static void main(String[] arguments) {
        new SpringApplicationBuilder(EmptyBoot.class)
                .web(WebApplicationType.NONE)
                .run()
                .close();
    }
}
