package org.twip.formats;

import java.io.IOException;
import java.util.List;
import org.twip.formats.scan.Notes;
import org.twip.formats.write.CplexWriter;
import org.twip.formats.write.JsonWriter;
import org.twip.formats.write.MpsWriter;
import org.twip.formats.write.TextWriter;

/** Writes problems, exactly. */
public final class ProblemWriter {
  private ProblemWriter() {}

  /**
   * Writes a problem. Lines end in LF.
   *
   * @return warnings about what the format made it change, one line each
   * @throws IllegalArgumentException if the format is not {@linkplain Format#isWritable writable}
   * @throws IOException if {@code out} throws it
   */
  public static List<String> write(Problem problem, Format format, Appendable out)
      throws IOException {
    Notes notes = new Notes();
    switch (format) {
      case TEXT -> TextWriter.write(problem.content(), out, notes);
      case JSON -> JsonWriter.write(problem.content(), out);
      case LP, CPLEX_LP -> CplexWriter.write(problem.content(), out, notes);
      case MPS -> MpsWriter.write(problem.content(), out, notes);
      default -> throw new IllegalArgumentException(format + " is read, but not written");
    }
    return notes.list();
  }
}
