package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "prune", description = "Removes runs, and records that in the chain of seals.", sortOptions = false)
final class PruneCommand implements Runnable {
    private final Surroundings surroundings;

    PruneCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
