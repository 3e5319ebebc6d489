package org.twip.formats.write;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.twip.Objective;
import org.twip.Row;
import org.twip.Variable;
import org.twip.formats.model.Content;
import org.twip.formats.model.Keywords;
import org.twip.formats.model.Names;
import org.twip.formats.model.Operators;
import org.twip.formats.scan.Characters;
import org.twip.formats.scan.Dialect;

/** Writes the text format, which can hold all of a problem but its id. */
public final class TextWriter {
  private static final Set<String> RESERVED = Set.of("continuous", "nan", "free", "real");

  private TextWriter() {}

  public static void write(Content content, Appendable out) throws IOException {
    Names names =
        new Names(spell(content.names().x()), spell(content.names().y()), content.names().used());
    // The declarations come first, since they also settle which variable is x.
    for (Variable variable : names.usedInOrder()) {
      out.append(content.region().continuous().contains(variable) ? "continuous " : "integer ");
      out.append(names.get(variable)).append('\n');
    }
    if (!content.objective().equals(Objective.NONE) || names.used().isEmpty()) {
      out.append(Algebra.objective(content.objective(), names)).append('\n');
    }
    List<Row> rows = content.region().rows();
    for (int i = 0; i < rows.size() && !content.labels().isPin(i); i++) {
      String name = content.labels().name(i);
      if (name != null && !name.isEmpty()) {
        out.append(spell(name)).append(": ");
      }
      out.append(Algebra.row(rows.get(i), names)).append('\n');
    }
  }

  /** Quotes a name unless it reads back as it is. */
  private static String spell(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    boolean keyword =
        Operators.sense(word) != null || Keywords.isInfinity(word) || RESERVED.contains(word);
    if (!keyword && Dialect.TEXT.nameEnd(name, 0) == name.length()) {
      return name;
    }
    return '"' + Characters.printable(Characters.plain(name)).replace("\"", "\"\"") + '"';
  }
}
