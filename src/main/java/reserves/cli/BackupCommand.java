package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "backup", description = "Copies the embedded store.", sortOptions = false)
final class BackupCommand implements Runnable {
    private final Surroundings surroundings;

    BackupCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
