package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "verify", description = "Proves that a stored run is unaltered and reproduces.", sortOptions = false)
final class VerifyCommand implements Runnable {
    private final Surroundings surroundings;

    VerifyCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
