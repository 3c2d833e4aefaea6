package reserves.cli.schedule;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import reserves.input.job.ScheduledJob;
import reserves.report.Text;
import reserves.store.Failures;
import reserves.store.StoreException;

/** Looks at the job files again and again, and runs what is due. Nothing that goes wrong ends it. */
public final class Scheduler {
    private static final Duration BETWEEN_PASSES = Duration.ofSeconds(5);
    private static final Duration WHILE_SETTLING = Duration.ofSeconds(1);
    private static final Duration GLANCE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final Duration PATIENCE_WITH_STORE = Duration.ofHours(6);

    private final Setup setup;
    private final EventLog log;
    private final Dispatcher dispatcher;
    private @Nullable Instant storeInUseSince;
    private Set<Path> filesAtLastPass = Set.of();
    private int storeFailures;
    private Instant pausedUntil = Instant.MIN;

    public Scheduler(Setup setup) {
        this.setup = setup;
        this.log = new EventLog(setup.log(), setup.clock());
        this.dispatcher = new Dispatcher(setup, log, new Notifier(setup, log));
    }

    public boolean findsNothingScheduled() {
        JobFiles files = JobFiles.in(setup.paths());
        return files.jobs().isEmpty() && files.broken().isEmpty();
    }

    /** What is due and what comes next, with the job files' faults as plain lines. It runs and notifies nothing. */
    public Pass list() {
        Pass pass = new Pass();
        JobFiles files = JobFiles.in(setup.paths());
        files.broken().forEach(fault -> setup.log().println(Text.printable(fault.message())));
        pass.wrongInput = !files.broken().isEmpty();
        dispatcher.refreshRecord();
        for (ScheduledJob job : files.jobs()) {
            Agenda agenda = dispatcher.agenda(job);
            agenda.open().forEach(row -> pass.left.add(agenda.line(row)));
            agenda.nextLine().ifPresent(pass.left::add);
        }
        return pass;
    }

    /** Runs what is due. It waits for a file that is there to settle, but for nothing else. */
    public Pass once() {
        Pass pass = pass();
        for (Duration waited = Duration.ZERO;
                !pass.settling.isZero() && waited.compareTo(pass.settling) <= 0 && sleep(WHILE_SETTLING);
                waited = waited.plus(WHILE_SETTLING)) {
            pass = pass().after(pass);
        }
        return pass;
    }

    public void runUntilStopped() {
        log.write(Event.of(
                Event.Kind.SCHEDULER_STARTED, "Watching " + setup.paths() + " for the store " + setup.store()));
        do {
            if (!pass(true).finished.isEmpty()) {
                // An idle process collects nothing, and would keep a run's heap and a database's extract for a month.
                System.gc();
            }
        } while (sleep(BETWEEN_PASSES));
        log.write(Event.of(Event.Kind.SCHEDULER_STOPPED, "Stopped by a signal."));
    }

    Pass pass() {
        return pass(false);
    }

    private Pass pass(boolean announce) {
        Pass pass = new Pass();
        JobFiles files = JobFiles.in(setup.paths());
        files.broken().forEach(dispatcher::alert);
        pass.wrongInput = !files.broken().isEmpty();
        files.unscheduled()
                .forEach(file -> log.writeOnceADay(Event.of(Event.Kind.NOT_SCHEDULED, file, "It has no 'schedule'.")));
        if (announce) {
            announce(files);
        }
        if (setup.clock().instant().isBefore(pausedUntil)) {
            pass.unfinished = true;
            return pass;
        }
        try {
            advance(files.jobs(), pass);
            storeInUseSince = null;
            storeFailures = 0;
        } catch (RuntimeException e) {
            pass.unfinished = true;
            endOnStoreFault(e, pass);
        }
        return pass;
    }

    private void announce(JobFiles files) {
        Set<Path> present = files.jobs().stream().map(ScheduledJob::file).collect(Collectors.toSet());
        filesAtLastPass.stream()
                .filter(file -> !present.contains(file))
                .forEach(file -> log.write(Event.of(Event.Kind.NOT_SCHEDULED, file, "It is no longer scheduled.")));
        filesAtLastPass = present;
        if (files.jobs().isEmpty() && files.broken().isEmpty()) {
            log.writeOnceADay(Event.of(Event.Kind.NOT_SCHEDULED, "No job file has a 'schedule' yet."));
        }
        for (ScheduledJob job : files.jobs()) {
            dispatcher
                    .agenda(job)
                    .nextLine()
                    .ifPresent(next -> log.writeOnceADay(new Event(
                            Event.Kind.PLANNED, next.key(), job.file(), null, "Next due at " + next.dueAt() + ".")));
        }
    }

    private void advance(List<ScheduledJob> jobs, Pass pass) {
        dispatcher.refreshRecord();
        // A job that takes the process down with it must not starve the others; and these may build on the valuations.
        jobs.stream()
                .sorted(Comparator.comparing(
                                (ScheduledJob job) -> dispatcher.agenda(job).wasCutShort())
                        .thenComparing(job -> job.date() == null))
                .toList()
                .forEach(job -> dispatcher.advance(job, pass));
        for (ScheduledJob job : jobs) {
            Agenda agenda = dispatcher.agenda(job);
            agenda.open().forEach(row -> pass.left.add(agenda.line(row)));
        }
        pass.unfinished = !pass.left.isEmpty();
    }

    private void endOnStoreFault(RuntimeException fault, Pass pass) {
        LoggerFactory.getLogger(Scheduler.class).error("The pass ended early", fault);
        Instant now = setup.clock().instant();
        String message =
                fault instanceof StoreException ? String.valueOf(fault.getMessage()) : Failures.describe(fault);
        if (fault instanceof StoreException store && store.isInUse()) {
            if (storeInUseSince == null) {
                storeInUseSince = now;
                log.write(Event.of(Event.Kind.STORE_IN_USE, message));
            } else if (!now.isBefore(storeInUseSince.plus(PATIENCE_WITH_STORE))) {
                dispatcher.alert(Event.of(Event.Kind.STORE_FAILED, message));
            }
            return;
        }
        pass.wrongInput |= fault instanceof StoreException store && store.isWrongRequest();
        pausedUntil = now.plus(Backoff.after(++storeFailures, LONGEST_PAUSE));
        dispatcher.alert(Event.of(Event.Kind.STORE_FAILED, message));
    }

    /** Whether it may go on. */
    private boolean sleep(Duration time) {
        long start = System.nanoTime();
        while (!setup.interruption().isRequested() && System.nanoTime() - start < time.toNanos()) {
            LockSupport.parkNanos(GLANCE.toNanos());
        }
        return !setup.interruption().isRequested();
    }
}
