package org.twip.cli.support;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twip.Objective;
import org.twip.Rational;
import org.twip.Variable;
import org.twip.formats.Format;
import org.twip.formats.Problem;
import org.twip.formats.ProblemReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one problem and say how to read it. */
public final class ProblemInput {
  /** What messages call standard input. */
  public static final String STANDARD_INPUT = "<stdin>";

  private static final String FORMATS = "text, json, csv, lp, cplex-lp, lp-solve, mps or ine";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The problem, plain or gzipped; - is standard input.")
  private @Nullable String file;

  @Option(names = "-e", paramLabel = "TEXT", description = "The problem itself, in place of FILE.")
  private @Nullable String text;

  @Mixin private final Overrides overrides = new Overrides();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "Read as " + FORMATS + ". By default the extension and content tell.")
  private @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of input with no byte-order mark, such as windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma: settles a CSV cell such as 1,234.")
  private @Nullable String decimalMark;

  @Option(
      names = "--no-infinity",
      description = "In LP and MPS, read a limit such as 1e30 as a number, not as infinity.")
  private boolean noInfinity;

  /** Returns the first positional argument, as it was typed. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Tells whether {@code -e} was given. */
  public boolean hasText() {
    return text != null;
  }

  /** Reads the problem from FILE or {@code -e}, and prints the reader's notes. */
  public Problem read(Terminal terminal) {
    if (file != null && text != null) {
      throw new Refusal("give FILE or -e, not both. The text of -e needs quotes around it.");
    }
    return read(file, terminal);
  }

  private Problem read(@Nullable String name, Terminal terminal) {
    Optional<Objective> objective = overrides.objective();
    ProblemReader reader = reader(terminal.progress());
    Problem problem;
    if (name != null && !name.isEmpty()) {
      problem =
          name.equals("-")
              ? reader.read(terminal.in(), STANDARD_INPUT)
              : reader.read(Path.of(name));
    } else if (text != null) {
      boolean plain = format == null && !text.strip().startsWith("{");
      problem = (plain ? reader.withFormat(Format.TEXT) : reader).parse(text);
    } else {
      throw new Refusal("no problem was given. Name a FILE, - for standard input, or -e 'TEXT'.");
    }
    terminal.progress().clear();
    terminal.note(problem.notes());
    return objective.isPresent() ? replace(problem, objective.get(), terminal) : problem;
  }

  private static Problem replace(Problem problem, Objective objective, Terminal terminal) {
    for (Variable variable : Variable.values()) {
      Rational coefficient = variable == Variable.X ? objective.cx() : objective.cy();
      if (coefficient.signum() != 0 && !problem.variables().contains(variable)) {
        terminal.note("the input has no " + problem.name(variable) + ", so it is held at 0");
      }
    }
    return problem.withObjective(objective);
  }

  /** Reads the problem for a question about all its lattice points, such as "count". */
  public Problem readLattice(Terminal terminal, String question) {
    Problem problem = read(terminal);
    Refusal.requireIntegers(problem, question);
    terminal.note(problem.notesOnRegion());
    return problem;
  }

  /** Reads the problem from {@code -e}, for a command that has its own use for FILE. */
  public Problem readText(Terminal terminal) {
    return read(null, terminal);
  }

  private ProblemReader reader(ProgressLine progress) {
    ProblemReader reader = overrides.reader().withInfinity(!noInfinity);
    if (format != null) {
      reader =
          reader.withFormat(
              Format.named(format)
                  .orElseThrow(
                      () -> new Refusal("--format is " + FORMATS + ", not '" + format + "'")));
    }
    if (encoding != null) {
      reader = reader.withEncoding(charset(encoding));
    }
    if (decimalMark != null) {
      reader = reader.withDecimalMark(mark(decimalMark));
    }
    return reader.withProgress(bytes -> progress.show(bytes >> 20, "MiB read"));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new Refusal(
          "--encoding takes a name such as utf-8 or windows-1251, not '" + name + "'", unknown);
    }
  }

  private static char mark(String name) {
    return switch (name) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw new Refusal("--decimal-mark is point or comma, not '" + name + "'");
    };
  }
}
