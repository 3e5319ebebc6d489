package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The small public types. */
class ValuesTest {
  @Test
  void optionsAreEqualByTheirChoices() {
    Options proof = Options.DEFAULT.withProof(true);
    assertEquals(Options.DEFAULT, proof.withProof(false));
    assertEquals(Options.DEFAULT.hashCode(), proof.withProof(false).hashCode());
    for (Options other :
        List.of(Options.DEFAULT, proof.withMethod(Method.PAPER), proof.withThen(Objective.NONE))) {
      assertNotEquals(proof, other);
    }
    assertEquals("Options[method=AUTO, proof=true, then=Optional.empty]", proof.toString());
  }

  @Test
  void aCountIsNeverNegative() {
    assertThrows(
        IllegalArgumentException.class, () -> new Count(Optional.of(BigInteger.valueOf(-1))));
    Optima none =
        new Optima(Point.of(1, 0), Optional.of(Rational.of(5)), Optional.of(Rational.ONE), false);
    assertEquals("0", none.count().toString());
  }

  @Test
  void continuousVariablesComeInOrderAndCannotBeChanged() {
    Set<Variable> both =
        Region.builder().build().withContinuous(Set.of(Variable.Y, Variable.X)).continuous();
    assertEquals(List.of(Variable.X, Variable.Y), List.copyOf(both));
    assertThrows(UnsupportedOperationException.class, both::clear);
  }
}
