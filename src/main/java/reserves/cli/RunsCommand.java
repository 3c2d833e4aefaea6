package reserves.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import reserves.report.RunList;
import reserves.report.Text;
import reserves.store.Run;
import reserves.store.Store;
import reserves.store.StoreLocation;

@Command(name = "runs", description = "Lists the stored runs.", sortOptions = false)
final class RunsCommand implements Runnable {
    private final Surroundings surroundings;

    @Mixin
    private CommonOptions options = new CommonOptions();

    RunsCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        StoreLocation folder = options.store(surroundings);
        List<Run> runs = List.of();
        if (folder.holdsStore()) {
            try (Store store = Store.forReading(folder)) {
                runs = store.runs().all();
            }
        } else {
            surroundings.err().println(Text.printable(folder + ": there is no store here yet; 'run' creates one."));
        }
        RunList.print(runs, options.format(), surroundings.out());
    }
}
