package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "restore", description = "Brings a backup back.", sortOptions = false)
final class RestoreCommand implements Runnable {
    private final Surroundings surroundings;

    RestoreCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
