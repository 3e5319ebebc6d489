package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SharedCasesTest {
  @Test
  void bothMethodsGiveTheExpectedAnswerAndProveIt() {
    assertEquals(1121, SharedCases.all().size());
    for (SharedCases.Case one : SharedCases.all()) {
      Result result = Answers.verified(one.region(), one.objective());
      Map<Object, Object> found = new HashMap<>();
      found.put("status", result.getClass().getSimpleName().toLowerCase(Locale.ROOT));
      if (result instanceof Result.Optimal best) {
        found.put("objective", best.value().toString());
        found.put("point", List.of(best.point().x().toString(), best.point().y().toString()));
        best.optima().ifPresent(optima -> found.put("optima", optima.count().toString()));
      }
      for (String key : List.of("status", "objective", "point", "optima")) {
        if (one.expect().containsKey(key)) {
          assertEquals(one.expect().get(key), found.get(key), one.id() + ": " + key);
        }
      }
    }
  }
}
