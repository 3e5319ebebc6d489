package org.twip.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.twip.cli.support.OutputException;
import org.twip.cli.support.Refusal;
import org.twip.cli.support.Subcommand;
import org.twip.cli.support.Terminal;
import org.twip.formats.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a short message and an exit status. */
final class Failures {
  private static final int FAULT = 3;

  /** What a shell reports for any other program whose reader has left: 128 + SIGPIPE. */
  private static final int BROKEN_PIPE = 141;

  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return report(wrapper.getCause(), terminal);
    }
    if (failure instanceof OutputException output && output.readerHasLeft()) {
      return BROKEN_PIPE;
    }
    if (failure instanceof Refusal) {
      terminal.note(String.valueOf(failure.getMessage()));
    } else if (failure instanceof InputException input) {
      terminal.note(input.getMessage() + (input.excerpt().isEmpty() ? "" : "\n" + input.excerpt()));
    } else if (failure instanceof ParameterException usage) {
      terminal.note(usage(usage));
    } else if (failure instanceof OutOfMemoryError) {
      terminal.note(Refusal.outOfMemory());
    } else if (failure instanceof InvalidPathException path) {
      terminal.note("'" + path.getInput() + "' is not a file name: " + path.getReason());
    } else if (failure instanceof IOException io) {
      terminal.note(subject(io) + Refusal.reason(io));
    } else {
      terminal.note(Refusal.fault(failure));
      return FAULT;
    }
    return Subcommand.REFUSED;
  }

  private static String subject(IOException failure) {
    if (failure instanceof OutputException) {
      return "cannot write to standard output: ";
    }
    return failure instanceof FileSystemException named ? named.getFile() + ": " : "";
  }

  private static String usage(ParameterException failure) {
    CommandSpec spec = failure.getCommandLine().getCommandSpec();
    String command = spec.qualifiedName();
    String message =
        String.valueOf(failure.getMessage())
            .replaceAll("is not (a long|an int)$", "is not a whole number, or is too large");
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String argument = unmatched.getUnmatched().get(0);
      String kind =
          argument.startsWith("-")
              ? "unknown option"
              : command.equals("twip") ? "unknown command" : "unexpected argument";
      List<String> similar =
          Typos.meant(
              argument,
              argument.startsWith("-") ? spec.optionsMap().keySet() : spec.subcommands().keySet());
      message =
          kind
              + " '"
              + argument
              + "'"
              + (similar.isEmpty() ? "" : ". Similar: ")
              + String.join(", ", similar);
    }
    return message + "\nRun '" + command + " --help' for usage and examples.";
  }
}
