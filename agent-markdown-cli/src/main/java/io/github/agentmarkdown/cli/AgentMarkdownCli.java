package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.internal.io.Addresses;
import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Size;
import io.github.agentmarkdown.cli.internal.io.Terminal;
import io.github.agentmarkdown.cli.internal.io.Version;
import java.io.IOException;
import java.net.URI;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code agent-markdown} command. */
@Command(
        name = "agent-markdown",
        description = "Makes HTML pages and whole sites readable for AI agents.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpAutoWidth = true,
        exitCodeOnExecutionException = ExitCode.USAGE,
        exitCodeListHeading = "%nExit status:%n")
public final class AgentMarkdownCli {

    private AgentMarkdownCli() {}

    /** Runs the command. It returns on success, so that a build tool can call it in its own JVM. */
    public static void main(String[] args) {
        int status = run(Terminal.system(), args);
        if (status != ExitCode.OK) {
            System.exit(status);
        }
    }

    static int run(Terminal terminal, String... args) {
        int status = new CommandLine(new AgentMarkdownCli())
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new MirrorCommand(terminal))
                .addSubcommand(new CtxCommand(terminal))
                .addSubcommand(new AuditCommand(terminal))
                .registerConverter(Size.class, parsedBy(Size::parse))
                .registerConverter(URI.class, parsedBy(Addresses::parse))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colored() ? Ansi.ON : Ansi.OFF))
                .setParameterExceptionHandler((problem, ignored) -> explainUsage(problem, terminal))
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof IOException)) {
                        throw problem;
                    }
                    terminal.error(Failure.describe(problem));
                    return ExitCode.USAGE;
                })
                .execute(args);
        if (terminal.out().checkError()) {
            terminal.error("standard output could not be written");
            return Math.max(status, ExitCode.SOFTWARE);
        }
        return status;
    }

    // The whole help text would push the one line that matters off the screen.
    private static int explainUsage(ParameterException problem, Terminal terminal) {
        CommandLine command = problem.getCommandLine();
        terminal.error(String.valueOf(problem.getMessage()));
        UnmatchedArgumentException.printSuggestions(problem, terminal.err());
        if (command.getParent() == null) {
            command.usage(terminal.err(), Ansi.OFF);
        } else {
            terminal.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.USAGE;
    }

    private static <T> ITypeConverter<T> parsedBy(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException invalid) {
                throw new TypeConversionException(invalid.getMessage());
            }
        };
    }
}
