package reserves.cli.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reserves.testing.Postgres;
import reserves.testing.Reply;
import reserves.testing.Tripwire;
import reserves.testing.Workspace;
import reserves.testing.WorkspaceTest;

class SchedulerTest extends WorkspaceTest {
    private static final String JANUARY = "in/p-2026-01-31.csv";
    private static final String ALONE = Office.JOB.replace("  then: [run-off.yaml]\n", "");

    private Office office;
    private Scheduler scheduler;

    /** January has just come due. */
    @BeforeEach
    void openOffice() {
        office = new Office(work, "2026-02-01T05:00:00Z");
        scheduler = office.scheduler();
    }

    private Pass passAfter(Duration time) {
        office.pass(time);
        return scheduler.pass();
    }

    private static List<String> statuses(Pass pass) {
        return pass.lines().stream().map(ScheduleLine::status).toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itCatchesUpInOrderAndEachFollowUpBuildsOnItsOwnRun(boolean onServer) {
        if (onServer) {
            work.on(Postgres.newDatabase());
            scheduler = office.scheduler();
        }
        office.put("jobs/monthly.yaml", Office.JOB.replace("[run-off.yaml]", "[movement.yaml]"));
        office.put("jobs/movement.yaml", "name: move\njob: movement\nopening: monthly\nclosing: monthly");
        office.deliver("2026-02-28");
        assertThat(statuses(passAfter(Duration.ofDays(30)))).containsExactly("WAITING", "DUE");
        office.scheduler().pass();
        office.deliver("2026-01-31");
        assertThat(statuses(scheduler.pass())).containsExactly("COMPLETED", "SKIPPED", "COMPLETED", "COMPLETED");

        office.put(JANUARY, Workspace.HEADER + "\n" + Office.POLICY.replace("1000", "2000"));
        assertThat(office.scheduler().pass().lines()).isEmpty();
        assertThat(office.notices()).singleElement().asString().startsWith("overdue|monthly|2026-01-31|");
        assertThat(office.runs())
                .containsExactly(
                        "monthly 2026-01-31 COMPLETED",
                        "monthly 2026-02-28 COMPLETED",
                        "move 2026-02-28 COMPLETED 2 1");
    }

    @Test
    void aFileIsAwaitedUntilItHasSettledAndSomeoneIsToldOnceADay() {
        office.put("jobs/monthly.yaml", ALONE.replace("  first-date", "  ready-file: ../in/{date}.ok\n  first-date"));
        scheduler.pass();
        office.put("in/2026-01-31.ok", "");
        passAfter(Duration.ofMinutes(359));
        assertThat(office.notices()).isEmpty();
        passAfter(Duration.ofMinutes(1));
        passAfter(Duration.ofHours(23));
        office.scheduler().pass();
        assertThat(office.notices())
                .singleElement()
                .asString()
                .startsWith("overdue|monthly|2026-01-31|" + work.path(JANUARY) + " is not there");
        passAfter(Duration.ofHours(1));
        assertThat(office.notices()).hasSize(2);

        office.put(JANUARY, "");
        scheduler.pass();
        String text = Workspace.HEADER + "\n";
        for (int i = 1; i <= 3; i++) {
            text += Office.POLICY.replace("P1", "P" + i);
            // A copy may keep an old time while it grows.
            office.put(JANUARY, text);
            scheduler.pass();
            assertThat(statuses(passAfter(Duration.ofSeconds(29)))).containsExactly("WAITING");
        }
        assertThat(statuses(passAfter(Duration.ofSeconds(1)))).containsExactly("COMPLETED");
        assertThat(work.column("select policies from runs")).containsExactly("3");
        assertThat(office.logged("waiting"))
                .map(message -> message.substring(work.path("in").toString().length() + 1))
                .containsExactly(
                        "2026-01-31.ok is not there",
                        "p-2026-01-31.csv is not there",
                        "p-2026-01-31.csv is empty",
                        "p-2026-01-31.csv may still be being written");

        office.write(JANUARY, text + Office.POLICY.replace("P1", "P4"), office.instant());
        scheduler.pass();
        passAfter(Duration.ofDays(2));
        assertThat(office.notices()).hasSize(3).last().asString().startsWith("input-changed|monthly|2026-01-31|");
    }

    @Test
    void aFailureIsRetriedLessAndLessOftenAndAtOnceWhenItsFileIsMended() {
        office.put("jobs/monthly.yaml", ALONE);
        office.put(JANUARY, Workspace.HEADER + "\n" + Office.POLICY.replace("1000", "much"));
        for (int minute = 0; minute < 60; minute++) {
            passAfter(Duration.ofMinutes(1));
        }
        office.scheduler().pass();
        assertThat(office.logged("failed")).as("after 0, 1, 5 and 21 minutes").hasSize(4);
        assertThat(office.notices()).singleElement().asString().startsWith("failed|monthly|2026-01-31|");
        office.deliver("2026-01-31");
        scheduler.pass();
        passAfter(Duration.ofSeconds(30));
        assertThat(office.runs()).containsExactly("monthly 2026-01-31 REFUSED", "monthly 2026-01-31 COMPLETED");
    }

    @Test
    void brokenAndFailingJobsLeaveTheOthersAloneAndTheirTextIsNoCommand() {
        String trap = "$(touch " + work.path("trap") + ")";
        office.deliver("2026-01-31");
        office.put("jobs/a-broken.yaml", "schedule: {cron: [");
        office.put("jobs/b-failing.yaml", "name: " + trap + "\njob: run-off\nbase: none\nschedule: {cron: '@daily'}");
        office.put("jobs/c-other.yaml", "not: [yaml");
        office.put("jobs/d-twin.yaml", ALONE.replace("monthly", "twin"));
        office.put("jobs/e-twin.YML", ALONE.replace("monthly", "twin"));
        office.put("jobs/notes.txt", "schedule: [");
        office.put("jobs/run-off.yaml", "name: run-off\njob: run-off\nyears: many");
        assertThat(scheduler.pass().hasWrongInput()).isTrue();
        office.scheduler().pass();
        assertThat(office.notices())
                .satisfiesExactly(
                        notice -> assertThat(notice).startsWith("broken-job|||").contains("a-broken.yaml, line 1"),
                        notice -> assertThat(notice).contains("are all named 'twin'"),
                        notice ->
                                assertThat(notice).startsWith("failed|monthly|").contains("run-off.yaml, line 3"),
                        notice -> assertThat(notice).startsWith("failed|" + trap + "|2026-02-01|"));
        assertThat(work.path("trap")).doesNotExist();

        // The follow-up is replaced, and by then there is a later run of that name.
        work.reserves("run", work.path("jobs/monthly.yaml").toString(), "--date", "2026-01-31", "--again")
                .expect(0);
        office.put("jobs/mended.yaml", "name: mended\njob: run-off\nbase: monthly\nyears: 1");
        office.put("jobs/monthly.yaml", Office.JOB.replace("run-off.yaml", "mended.yaml"));
        scheduler.pass();
        passAfter(Duration.ofSeconds(30));
        assertThat(office.runs()).hasSize(3).last().isEqualTo("mended 2026-01-31 COMPLETED 1");
        assertThat(work.column("select follow_up from scheduled_runs where follow_up is not null"))
                .containsExactly("mended.yaml");
    }

    @Test
    void aRunThatCompletedJustBeforeAKillIsNotRepeatedAndItsFollowUpIsStillOwed() {
        Tripwire.install(work, "scheduled_run");
        office.deliver("2026-01-31");
        // After the rows for 'due' and 'started'.
        Tripwire.arm(Tripwire.Action.THROW, 3);
        scheduler.pass();
        assertThat(work.column("select status from scheduled_runs")).containsExactly("STARTED");
        assertThat(office.runs()).containsExactly("monthly 2026-01-31 COMPLETED");
        assertThat(office.notices()).singleElement().asString().startsWith("store-failed|||");
        assertThat(scheduler.pass().finished).isEmpty();

        office.put(JANUARY, Workspace.HEADER + "\n" + Office.POLICY.replace("1000", "2000"));
        office.scheduler().pass();
        assertThat(office.runs()).containsExactly("monthly 2026-01-31 COMPLETED", "run-off 2026-01-31 COMPLETED 1");
    }

    @Test
    void aNotificationThatHangsOrFailsIsLoggedAndSentAgain() {
        office.put("jobs/monthly.yaml", "schedule: [");
        office.scheduler(new NotifyCommand("sleep 60; sleep 60", Duration.ofMillis(50)))
                .pass();
        office.pass(Duration.ofMinutes(15));
        office.scheduler(new NotifyCommand("echo no mail >&2; exit 7", Duration.ofMinutes(1)))
                .pass();
        assertThat(office.logged("notification-failed"))
                .containsExactly(
                        "The notification command did not end in time, and was killed",
                        "The notification command exited with 7: no mail");
        passAfter(Duration.ofMinutes(14));
        assertThat(office.notices()).isEmpty();
        passAfter(Duration.ofMinutes(1));
        assertThat(office.notices()).hasSize(1);
    }

    @Test
    void catchingUpOnAnUndatedFileIsRecordedAndRejectedRowsShowInTheExitCode() {
        office.put(
                "jobs/monthly.yaml",
                ALONE.replace("p-{date}", "p").replace("2026-01-31", "2026-03-31") + "max-rejected: 1");
        office.put("in/p.csv", Workspace.HEADER + "\n" + Office.POLICY + "P2,T,endowment,M,30,2020-01-01,10,,much\n");
        String jobs = work.path("jobs").toString();
        assertThat(work.reserves("schedule", jobs, "--list", "--format", "csv")
                        .expect(0)
                        .out()
                        .lines())
                .containsExactly(
                        "name,valuation_date,follow_up,due_at,status,run_id,detail",
                        "monthly,2026-03-31,,2026-04-01T06:00:00+02:00,DUE,,",
                        "monthly,2026-04-30,,2026-05-01T06:00:00+02:00,DUE,,",
                        "monthly,2026-05-31,,2026-06-01T06:00:00+02:00,NEXT,,");
        assertThat(work.store()).doesNotExist();
        work.reserves("schedule", jobs, "--once").expect(3);
        assertThat(work.column("select detail from scheduled_runs order by valuation_date"))
                .containsExactly(
                        "caught up on the portfolio of a later day, since its name holds no {date}; incomplete: 1 rejected",
                        "incomplete: 1 rejected");
        assertThat(work.reserves("schedule", jobs, "--once")).isEqualTo(new Reply(0, "", ""));
    }

    @Test
    void theShippedJobRunsOnTheSample() {
        office.pass(Duration.between(office.instant(), Instant.now().plusSeconds(60)));
        Pass pass = office.scheduler(Path.of("jobs"), null).pass();
        assertThat(pass.hasWrongInput()).isFalse();
        assertThat(statuses(pass)).containsExactly("COMPLETED", "COMPLETED");
    }
}
