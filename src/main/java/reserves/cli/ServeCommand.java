package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "serve", description = "Serves the read-only run browser.", sortOptions = false)
final class ServeCommand implements Runnable {
    private final Surroundings surroundings;

    ServeCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
