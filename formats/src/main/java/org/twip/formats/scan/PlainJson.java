package org.twip.formats.scan;

import java.io.IOException;
import java.io.Reader;

/**
 * JSON with its spaces and minus signs made plain, character for character. Strings stay as they
 * are.
 */
public final class PlainJson extends Reader {
  private final Reader in;
  private boolean inString;
  private boolean escaped;

  public PlainJson(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    int count = in.read(chars, offset, length);
    for (int i = offset; i < offset + count; i++) {
      char c = chars[i];
      if (c > '~' && !inString) {
        chars[i] =
            Characters.isInvisible(c) || Character.isSpaceChar(c)
                ? ' '
                : Characters.plain(c) == '-' ? '-' : c;
      }
      inString ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
    }
    return count;
  }

  /** Leaves the input open, as it belongs to the caller. */
  @Override
  public void close() {}
}
