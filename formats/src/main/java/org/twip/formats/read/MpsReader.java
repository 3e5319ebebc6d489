package org.twip.formats.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twip.Sense;
import org.twip.formats.model.Draft;
import org.twip.formats.model.Model;
import org.twip.formats.model.Operators;
import org.twip.formats.scan.Fault;
import org.twip.formats.scan.Lines;
import org.twip.formats.scan.Notes;
import org.twip.formats.scan.Place;

/**
 * Reads MPS. Each data line is split at blanks if its fields then make sense, and else at the fixed
 * columns, where names may hold blanks.
 */
public final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Set<String> WITH_ARGUMENT = Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME");
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "SOS",
          "SETS",
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "INDICATORS",
          "LAZYCONS",
          "USERCUTS",
          "GENCONS",
          "PWLOBJ");
  private static final Set<String> VALUED_BOUNDS = Set.of("LO", "UP", "FX", "LI", "UI");
  private static final Set<String> BARE_BOUNDS = Set.of("FR", "MI", "PL", "BV");

  private final Lines lines;
  private final Notes notes;
  private final Model model = new Model();
  private final MpsData data;
  private final MpsOrigin origin = new MpsOrigin();
  private final Map<String, String> setOfSection = new HashMap<>();
  private String section = "";
  private @Nullable Sense sense;
  private boolean namesHaveBlanks;

  private MpsReader(Lines lines, Notes notes, boolean hugeIsInfinite) {
    this.lines = lines;
    this.notes = notes;
    data = new MpsData(model, lines, notes, hugeIsInfinite);
  }

  public static Draft read(Lines lines, Notes notes, boolean hugeIsInfinite) throws IOException {
    return new MpsReader(lines, notes, hugeIsInfinite).sections();
  }

  private Draft sections() throws IOException {
    while (lines.advance()) {
      try {
        line(lines.text());
      } catch (Fault fault) {
        throw fault.at(lines.place(0));
      }
    }
    if (!section.equals("ENDATA")) {
      throw section.isEmpty()
          ? new Fault("the input is empty")
          : new Place(lines.number(), 0, "")
              .fault("expected ENDATA, but the input ends; it may be cut off");
    }
    data.finish(origin.capsIntegers());
    origin.settle(model, sense, data.objectiveSide(), notes);
    return model.toDraft(notes);
  }

  private void line(String text) {
    List<String> fields = MpsFields.free(text);
    if (fields.isEmpty() || fields.get(0).startsWith("*")) {
      origin.comment(text.strip());
      return;
    }
    if (section.equals("ENDATA")) {
      throw new Fault("expected nothing after ENDATA");
    }
    String word = fields.get(0).toUpperCase(Locale.ROOT);
    boolean inPreamble = section.isEmpty() || WITH_ARGUMENT.contains(section);
    boolean mayHead =
        fields.size() == 1 || inPreamble || (fields.size() == 2 && text.charAt(0) > ' ');
    if (mayHead
        && (WITH_ARGUMENT.contains(word)
            || UNSUPPORTED.contains(word)
            || (SECTIONS.contains(word) && fields.size() == 1))) {
      section = word;
      if (fields.size() > 1 && word.startsWith("OBJ")) {
        objective(text.strip().substring(word.length()).strip());
      }
      return;
    }
    switch (section) {
      case "", "NAME" ->
          throw new Fault(
              "expected NAME, OBJSENSE or ROWS, but found " + Fault.quote(fields.get(0)));
      case "OBJSENSE", "OBJSENS", "OBJNAME" -> objective(text.strip());
      case "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS" ->
          apply(choose(withoutComment(fields), text));
      default -> throw new Fault(Conventions.unsupported(section));
    }
  }

  private void objective(String argument) {
    if (section.equals("OBJNAME")) {
      data.objectiveName(argument);
      return;
    }
    sense = Operators.sense(argument);
    if (sense == null) {
      throw new Fault("expected MAX or MIN, but found " + Fault.quote(argument));
    }
  }

  /** Drops a comment, which starts with a {@code $} where a name could follow. */
  private List<String> withoutComment(List<String> fields) {
    for (int i = 2; i < fields.size(); i++) {
      String field = fields.get(i);
      if (field.startsWith("$") && !data.isRow(field) && model.find(field) == null) {
        return fields.subList(0, i);
      }
    }
    return fields;
  }

  /** Returns the fields, cut in the way that makes sense. */
  private List<String> choose(List<String> free, String text) {
    String objection = objection(free);
    if (objection == null && !namesHaveBlanks) {
      return free;
    }
    List<String> fixed = withoutComment(MpsFields.fixed(text));
    if (!fixed.isEmpty() && objection(fixed) == null) {
      namesHaveBlanks = true;
      return fixed;
    }
    if (objection != null) {
      throw new Fault(objection);
    }
    return free;
  }

  /** Returns why some fields are not a line of this section, or null if they are. */
  private @Nullable String objection(List<String> fields) {
    int count = fields.size();
    return switch (section) {
      case "ROWS" -> count == 2 ? null : "expected a row's type and name, or the name of a section";
      case "BOUNDS" -> boundObjection(fields);
      case "COLUMNS" ->
          markerKind(fields) != null
              ? null
              : count == 3 || count == 5
                  ? pairsObjection(fields)
                  : "expected a column, a row and a number, or the name of a section";
      default ->
          count >= 2 && count <= 5
              ? pairsObjection(fields)
              : "expected a set, a row and a number, or the name of a section";
    };
  }

  private @Nullable String pairsObjection(List<String> fields) {
    for (int i = fields.size() % 2; i < fields.size(); i += 2) {
      if (!data.isRow(fields.get(i))) {
        return "expected a row that ROWS declares, and its number, but found "
            + Fault.quote(fields.get(i));
      }
      if (!MpsData.isNumber(fields.get(i + 1))) {
        return "expected a number, but found " + Fault.quote(fields.get(i + 1));
      }
    }
    return null;
  }

  private @Nullable String boundObjection(List<String> fields) {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    if (!VALUED_BOUNDS.contains(type) && !BARE_BOUNDS.contains(type)) {
      return type.equals("SC") || type.equals("SI")
          ? "a semi-continuous bound is not supported"
          : "expected a type of bound or the name of a section, but found " + Fault.quote(type);
    }
    int column = boundColumn(fields);
    if (column < 1 || column > 2) {
      return "expected a type of bound, a set, a column and a number";
    }
    if (model.find(fields.get(column)) == null) {
      return "expected a column that COLUMNS declares, but found "
          + Fault.quote(fields.get(column));
    }
    String last = fields.get(fields.size() - 1);
    return column == fields.size() - 1 || MpsData.isNumber(last)
        ? null
        : "expected a number, but found " + Fault.quote(last);
  }

  /** Finds the column of a bound line, whose set may be missing and whose value may be needless. */
  private int boundColumn(List<String> fields) {
    int last = fields.size() - 1;
    boolean bare = BARE_BOUNDS.contains(fields.get(0).toUpperCase(Locale.ROOT));
    return bare
            && last <= 2
            && (model.find(fields.get(last)) != null || !MpsData.isNumber(fields.get(last)))
        ? last
        : last - 1;
  }

  private @Nullable String markerKind(List<String> fields) {
    int last = fields.size() - 1;
    boolean marks = last >= 1 && last <= 3 && unquoted(fields.get(last - 1)).equals("MARKER");
    return marks && !MpsData.isNumber(fields.get(last)) ? unquoted(fields.get(last)) : null;
  }

  private void apply(List<String> fields) {
    String marker = section.equals("COLUMNS") ? markerKind(fields) : null;
    if (marker != null) {
      data.marker(marker);
    } else if (section.equals("ROWS")) {
      data.row(fields.get(0), fields.get(1));
    } else if (section.equals("BOUNDS")) {
      int column = boundColumn(fields);
      if (column == 1 || isFirstSet(fields.get(1))) {
        data.bound(
            fields.get(0).toUpperCase(Locale.ROOT),
            model.column(fields.get(column), 0),
            fields.get(fields.size() - 1));
      }
    } else if (section.equals("COLUMNS") || fields.size() % 2 == 0 || isFirstSet(fields.get(0))) {
      for (int i = fields.size() % 2; i < fields.size(); i += 2) {
        switch (section) {
          case "COLUMNS" -> data.entry(fields.get(0), fields.get(i), fields.get(i + 1));
          case "RHS" -> data.rightSide(fields.get(i), fields.get(i + 1));
          default -> data.range(fields.get(i), fields.get(i + 1));
        }
      }
    }
  }

  private boolean isFirstSet(String set) {
    String first = setOfSection.putIfAbsent(section, set);
    if (first == null || first.equalsIgnoreCase(set)) {
      return true;
    }
    notes.add(
        section,
        lines.number(),
        section
            + " has a second set, "
            + Fault.quote(set)
            + ", which is ignored; only "
            + Fault.quote(first)
            + " is read");
    return false;
  }

  private static String unquoted(String field) {
    return field.replace("'", "").replace("\"", "").toUpperCase(Locale.ROOT);
  }
}
