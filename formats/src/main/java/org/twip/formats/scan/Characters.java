package org.twip.formats.scan;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** What word processors and other scripts do to plain characters. */
public final class Characters {
  private Characters() {}

  /** Makes spaces, dashes, quotes and full-width forms plain, and drops invisible marks. */
  public static String plain(String text) {
    int first = 0;
    while (first < text.length() && isPlain(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!isInvisible(text.charAt(i))) {
        result.append(plain(text.charAt(i)));
      }
    }
    return Normalizer.normalize(result, Normalizer.Form.NFC);
  }

  static char plain(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    return switch (c) {
      case '−', '‐', '‑', '‒', '–', '—', '﹣' -> '-';
      case '≦', '⩽' -> '≤';
      case '≧', '⩾' -> '≥';
      case '‘', '’' -> '\'';
      case '“', '”', '„' -> '"';
      case '⁄', '∕' -> '/';
      case '\f', 0x0B, 0x1A -> ' '; // 0x1A ends a file under DOS.
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }

  private static boolean isPlain(char c) {
    return (c >= ' ' && c <= '~') || c == '\t';
  }

  /** Byte-order marks, zero-width spaces, soft hyphens and marks of writing direction. */
  static boolean isInvisible(char c) {
    return c == 0xFEFF
        || c == 0x200B
        || c == 0x2060
        || c == 0xAD
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x202A && c <= 0x202E);
  }

  /** Splits at blanks. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) <= ' ') {
        if (i > start) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether a name may begin with this, in any format. */
  public static boolean startsName(int c) {
    return Character.isLetter(c)
        || c == '_'
        || (c > 0xFF && Character.getType(c) == Character.OTHER_SYMBOL);
  }

  /** Tells whether a name may go on with this, in any format. A superscript may not. */
  public static boolean continuesName(int c) {
    if (startsName(c) || Character.isDigit(c)) {
      return true;
    }
    int type = Character.getType(c);
    boolean joiner = c == 0x200C || c == 0x200D;
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || joiner
        || (c >= '₀' && c <= '₉');
  }

  /** Replaces control characters, which a terminal would obey, by spaces. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }

  /** Returns about how many cells of a terminal a text fills. */
  static int width(String text) {
    int width = 0;
    for (int c : text.codePoints().toArray()) {
      boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || c >= 0x1F300;
      width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return width;
  }
}
