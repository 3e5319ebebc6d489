package org.twip.formats.scan;

/** JSON strings. */
public final class JsonText {
  private JsonText() {}

  /** Quotes any text. A lone surrogate is escaped, so that it survives UTF-8. */
  public static String string(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '"' || c == '\\') {
        json.append('\\').append((char) c);
      } else if (c == '\n') {
        json.append("\\n");
      } else if (c < ' '
          || c == 0x85
          || c == 0x2028
          || c == 0x2029
          || Character.getType(c) == Character.SURROGATE) {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        json.appendCodePoint(c);
      }
    }
    return json.append('"').toString();
  }
}
