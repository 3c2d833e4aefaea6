package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "worker", description = "Values partitions for run --remote.", sortOptions = false)
final class WorkerCommand implements Runnable {
    private final Surroundings surroundings;

    WorkerCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
