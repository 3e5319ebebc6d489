package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RandomTrialTest {
  @Test
  void theMethodsAgreeAndProveAnswersOfEveryKind() {
    Map<String, Long> kinds = RandomTrial.run(2000);
    assertEquals(3, kinds.size());
    assertTrue(kinds.values().stream().allMatch(count -> count > 200), kinds::toString);
  }
}
