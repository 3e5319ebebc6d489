package org.twip;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The problems under {@code cases/}, whose expected answers come from an independent method. */
public final class SharedCases {
  /**
   * One problem.
   *
   * @param expect holds {@code status} and {@code count}, and maybe {@code objective} and {@code
   *     optima}, as text, and maybe {@code point}, as a list of two texts
   */
  public record Case(String id, Region region, Objective objective, Map<?, ?> expect) {}

  private static final List<Case> ALL = load();

  private SharedCases() {}

  /** Returns all 1,121 cases. */
  public static List<Case> all() {
    return ALL;
  }

  private static List<Case> load() {
    StreamReadConstraints anyLength =
        StreamReadConstraints.builder().maxNumberLength(Integer.MAX_VALUE).build();
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(anyLength).build();
    List<Case> cases = new ArrayList<>();
    for (String name : List.of("/cases/generated.jsonl", "/cases/real.jsonl")) {
      try (JsonParser parser = factory.createParser(SharedCases.class.getResourceAsStream(name))) {
        while (parser.nextToken() != null) {
          cases.add(toCase((Map<?, ?>) value(parser)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return List.copyOf(cases);
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new HashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, value(parser));
      }
      return fields;
    }
    return parser.getText();
  }

  private static Case toCase(Map<?, ?> fields) {
    Region.Builder builder = Region.builder();
    for (Object item : (List<?>) fields.get("constraints")) {
      List<?> row = (List<?>) item;
      Relation relation =
          Arrays.stream(Relation.values())
              .filter(r -> r.symbol().equals(row.get(2)))
              .findAny()
              .orElseThrow();
      builder.add(new Row(number(row.get(0)), number(row.get(1)), relation, number(row.get(3))));
    }
    Objective objective = Objective.NONE;
    if (fields.get("objective") instanceof List<?> form) {
      Sense sense = "min".equals(fields.get("sense")) ? Sense.MIN : Sense.MAX;
      objective = new Objective(sense, number(form.get(0)), number(form.get(1)), Rational.ZERO);
    }
    return new Case(
        (String) fields.get("id"), builder.build(), objective, (Map<?, ?>) fields.get("expect"));
  }

  private static Rational number(Object text) {
    String[] parts = ((String) text).split("/", 2);
    return parts.length == 2
        ? Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1]))
        : Rational.of(new BigDecimal(parts[0]));
  }
}
