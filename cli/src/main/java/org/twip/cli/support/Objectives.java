package org.twip.cli.support;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twip.Objective;
import org.twip.Rational;
import org.twip.Sense;
import org.twip.formats.InputException;
import org.twip.formats.ProblemReader;

/** Reads the values of {@code --maximize}, {@code --minimize} and their {@code --then-} forms. */
final class Objectives {
  private Objectives() {}

  /** Returns the objective of whichever of the two options with this prefix was given. */
  static Optional<Objective> chosen(
      String prefix, @Nullable String maximize, @Nullable String minimize) {
    if (maximize != null && minimize != null) {
      throw new Refusal("give " + prefix + "maximize or " + prefix + "minimize, not both");
    }
    if (maximize != null) {
      return Optional.of(parse(prefix + "maximize", Sense.MAX, maximize));
    }
    return minimize == null
        ? Optional.empty()
        : Optional.of(parse(prefix + "minimize", Sense.MIN, minimize));
  }

  private static Objective parse(String option, Sense sense, String text) {
    String[] numbers = text.split(",", -1);
    if (numbers.length != 2) {
      throw new Refusal(option + " takes two numbers, as in 5,4 or -1/2,0.3, not '" + text + "'");
    }
    try {
      return new Objective(
          sense,
          ProblemReader.parseNumber(numbers[0]),
          ProblemReader.parseNumber(numbers[1]),
          Rational.ZERO);
    } catch (InputException bad) {
      throw new Refusal(option + ": " + bad.reason(), bad);
    }
  }
}
