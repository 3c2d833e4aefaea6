package reserves.cli;

import picocli.CommandLine.Command;

@Command(name = "schedule", description = "Runs job files when they are due.", sortOptions = false)
final class ScheduleCommand implements Runnable {
    private final Surroundings surroundings;

    ScheduleCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        throw new UnsupportedOperationException(surroundings.program());
    }
}
