package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "explain", description = "Shows how one policy's figures came about.", sortOptions = false)
final class ExplainCommand implements Runnable {
    private final Surroundings surroundings;

    ExplainCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
