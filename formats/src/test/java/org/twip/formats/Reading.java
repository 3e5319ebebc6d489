package org.twip.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.twip.Result;
import org.twip.Row;
import org.twip.Variable;

/** Reads inputs of one format for tests, and spells what came of it on one line. */
record Reading(ProblemReader reader) {
  static final Reading ANY = new Reading(ProblemReader.DEFAULT);

  static Reading of(Format format) {
    return new Reading(ProblemReader.DEFAULT.withFormat(format));
  }

  /** Spells a problem as text with "; " between statements, and a * on continuous variables. */
  static String spell(Problem problem) {
    StringJoiner text = new StringJoiner("; ");
    StringJoiner variables = new StringJoiner(" ");
    for (Variable variable : problem.variables()) {
      variables.add(
          problem.name(variable) + (problem.region().continuous().contains(variable) ? "*" : ""));
    }
    text.add(variables.toString()).add(problem.describe(problem.objective()).replace("imize", ""));
    List<Row> rows = problem.region().rows();
    for (int i = 0; i < rows.size(); i++) {
      if (problem.origin(i) != Problem.Origin.UNUSED_VARIABLE) {
        text.add(
            problem.rowName(i).map(name -> name + ": ").orElse("") + problem.describe(rows.get(i)));
      }
    }
    return text.toString();
  }

  static Result solve(Problem problem) {
    return problem.region().solve(problem.objective());
  }

  /** Returns the optimal value, or else the status. */
  static String answer(Problem problem) {
    Result result = solve(problem);
    return result instanceof Result.Optimal best
        ? best.value().toString()
        : result.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  static String write(Problem problem, Format format) throws IOException {
    StringBuilder out = new StringBuilder();
    ProblemWriter.write(problem, format, out);
    return out.toString();
  }

  Problem parse(String input) {
    return reader.parse(input);
  }

  void gives(String expected, String input) {
    assertEquals(expected, spell(parse(input)), input);
  }

  /** Requires exactly one note, with some words in it. */
  void notes(String words, String input) {
    List<String> notes = parse(input).notes();
    assertTrue(notes.size() == 1 && notes.get(0).contains(words), notes::toString);
  }

  InputException refuses(int line, String words, String input) {
    InputException refusal = assertThrows(InputException.class, () -> parse(input), words);
    assertTrue(refusal.reason().contains(words), refusal::getMessage);
    assertEquals(line, refusal.line(), refusal::getMessage);
    return refusal;
  }
}
