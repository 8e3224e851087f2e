package org.betashear.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Spelling;
import org.betashear.input.SystemLocale;
import org.betashear.study.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code betashear} command: picks a subcommand and turns its failure into an exit status. */
@Command(
    name = "betashear",
    description = "The reliability of concrete beams in shear.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {
  private static final int PROGRAM_FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int NO_ANSWER = 3;

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"betashear " + Version.current()};
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    // Otherwise AWT looks for a display, which a server lacks and macOS shows in its dock.
    System.setProperty("java.awt.headless", "true");
    System.exit(
        execute(
            new FileOutputStream(FileDescriptor.out),
            writer(new FileOutputStream(FileDescriptor.err)),
            arguments));
  }

  /** An answer that did not reach its file is a failure, whatever the command made of it. */
  static int execute(OutputStream stream, PrintWriter err, String... arguments) {
    StandardOutput out = new StandardOutput(stream);
    int status = execute(writer(out), err, arguments);
    Optional<String> loss = out.loss();
    if (loss.isEmpty()) {
      return status;
    }
    err.println(
        "Standard output cannot be written (%s), so what it holds is cut short. Free some space, or send it elsewhere."
            .formatted(loss.get()));
    err.flush();
    return status == 0 ? BAD_INPUT : status;
  }

  /** Runs a command line and returns its exit status. */
  public static int execute(PrintWriter rawOut, PrintWriter rawErr, String... arguments) {
    PrintWriter out = new TerminalWriter(rawOut, false);
    PrintWriter err = new TerminalWriter(rawErr, true);
    CommandLine line = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands();
    // Describing a command to picocli takes time, so a run loads only its own.
    boolean named =
        arguments.length > 0
            && commands.containsKey(arguments[0])
            && !arguments[0].equals("completion");
    commands.forEach(
        (name, command) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out)
        .setErr(err)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, words) -> badUsage(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
    try {
      List.of(arguments).forEach(SystemLocale::requireLetters);
      return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (BadInputException e) {
      return failure(e, err);
    } catch (OutOfMemoryError e) {
      err.println(
          "There is not enough memory for this job. Give Java more, as in BETASHEAR_OPTS=-Xmx4g, or split the job.");
      return BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("eval", EvalCommand::new);
    commands.put("validate", ValidateCommand::new);
    commands.put("refit", RefitCommand::new);
    commands.put("fit", FitCommand::new);
    commands.put("models", ModelsCommand::new);
    commands.put("init", InitCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("expand", ExpandCommand::new);
    commands.put("basis", BasisCommand::new);
    commands.put("schema", SchemaCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  private static int badUsage(ParameterException e, PrintWriter err) {
    String suggestion = "";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      CommandLine command = e.getCommandLine();
      String word = unmatched.getUnmatched().get(0);
      suggestion =
          Spelling.suggest(
              word,
              List.copyOf(
                  word.startsWith("-")
                      ? command.getCommandSpec().optionsMap().keySet()
                      : command.getSubcommands().keySet()));
    }
    err.println(
        "%s.%s See `%s --help`."
            .formatted(
                e.getMessage(), suggestion, e.getCommandLine().getCommandSpec().qualifiedName()));
    return BAD_INPUT;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (e instanceof BadInputException || e instanceof NoAnswerException) {
      err.println(e.getMessage());
      return e instanceof BadInputException ? BAD_INPUT : NO_ANSWER;
    }
    if (e instanceof UncheckedIOException) {
      err.println(
          "Reading or writing failed: %s. Check the disk's free space and permissions."
              .formatted(e.getMessage()));
      return BAD_INPUT;
    }
    err.println(
        "This is a fault of betashear %s. Please report it with your input and these lines:"
            .formatted(Version.current()));
    e.printStackTrace(err);
    return PROGRAM_FAULT;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }
}
