package reserves.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import reserves.input.InputException;
import reserves.input.Secrets;
import reserves.report.Text;
import reserves.store.Failures;
import reserves.store.StoreException;
import reserves.store.ThisProcess;

/** The command line: its commands, and what the user sees when one fails. */
@Command(
        name = "reserves",
        mixinStandardHelpOptions = true,
        description = "Batch reserving for traditional life insurance.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nStart with: reserves run jobs/year-end.yaml",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done",
            "1:Failed or interrupted; the same command resumes",
            "2:Wrong usage, job file or input; no completed run",
            "3:Completed, with rejected rows that max-rejected allows",
            "4:A stored run differs from its seal or its recomputation"
        })
public final class Commands {
    private Commands() {}

    /** Runs one command and returns its exit code. */
    public static int execute(Surroundings surroundings, String... arguments) {
        CommandLine commandLine = new CommandLine(new Commands())
                .addSubcommand(new RunCommand(surroundings))
                .addSubcommand(new CheckCommand(surroundings))
                .addSubcommand(new RunsCommand(surroundings))
                .addSubcommand(new ShowCommand(surroundings))
                .addSubcommand(new CompareCommand(surroundings))
                .addSubcommand(new ExplainCommand(surroundings))
                .addSubcommand(new VerifyCommand(surroundings))
                .addSubcommand(new SqlCommand(surroundings))
                .addSubcommand(new ExportCommand(surroundings))
                .addSubcommand(new ServeCommand(surroundings))
                .addSubcommand(QuoteCommand.create(surroundings))
                .addSubcommand(TableCommand.create(surroundings))
                .addSubcommand(new SampleCommand(surroundings))
                .addSubcommand(new ScheduleCommand(surroundings))
                .addSubcommand(new WorkerCommand(surroundings))
                .addSubcommand(new BackupCommand(surroundings))
                .addSubcommand(new RestoreCommand(surroundings))
                .addSubcommand(new PruneCommand(surroundings))
                .setOut(surroundings.out())
                .setErr(surroundings.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                // An argument that starts with @ is text, not a file of arguments.
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, typed) -> explainUsage(mistake, surroundings))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, surroundings));
        commandLine
                .getCommandSpec()
                .version("reserves " + ThisProcess.version()
                        + (ThisProcess.commit() == null ? "" : ", commit " + ThisProcess.commit()));
        try {
            int exitCode = commandLine.execute(arguments);
            surroundings.out().flush();
            return exitCode;
        } catch (Surroundings.OutputException | OutOfMemoryError e) {
            return explain(e, surroundings);
        }
    }

    private static int explainUsage(CommandLine.ParameterException mistake, Surroundings surroundings) {
        PrintWriter err = surroundings.err();
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
        } else {
            err.println(Text.printable(Secrets.withoutUrl(String.valueOf(mistake.getMessage()))));
            CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("See: " + surroundings.program()
                    + (command.getParent() == null ? "" : " " + command.getCommandName()) + " --help");
        }
        return Exit.WRONG_INPUT;
    }

    private static int explain(Throwable failure, Surroundings surroundings) {
        LoggerFactory.getLogger(Commands.class).error("The command failed", failure);
        boolean wrongInput = failure instanceof InputException
                || failure instanceof InvalidPathException
                || (failure instanceof StoreException store && store.isWrongRequest());
        String message;
        if (wrongInput || failure instanceof StoreException) {
            message = String.valueOf(failure.getMessage());
        } else if (failure instanceof Surroundings.OutputException) {
            if ("Broken pipe".equals(failure.getMessage())) {
                // As with "| head": the reader has what it wanted.
                return Exit.FAILED;
            }
            message = "The output is incomplete: " + failure.getMessage();
        } else {
            message = Failures.describe(failure) + " (--verbose shows the details)";
        }
        surroundings.err().println(Text.printable(message));
        return wrongInput ? Exit.WRONG_INPUT : Exit.FAILED;
    }
}
