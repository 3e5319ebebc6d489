package org.twip.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The output for one chunk. One thread fills it, and then another prints it. */
final class Answers {
  private final StringBuilder text = new StringBuilder();
  private final List<String> notes = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private int count;

  void add(String json) {
    text.append(json).append('\n');
    count++;
  }

  void addError(Optional<String> id, String message) {
    add(object(id, "\"status\":\"error\",\"message\"", message));
    errors.add(message);
  }

  /** Returns an object of an id, which is JSON already, and then a key with a text as its value. */
  static String object(Optional<String> id, String key, String value) {
    StringBuilder json = new StringBuilder(id.map(text -> "{\"id\":" + text + ",").orElse("{"));
    JsonStringEncoder.getInstance().quoteAsString(value, json.append(key).append(":\""));
    return json.append("\"}").toString();
  }

  void addNote(String note) {
    notes.add(note);
  }

  byte[] encoded() {
    return text.toString().getBytes(UTF_8);
  }

  List<String> notes() {
    return notes;
  }

  List<String> errors() {
    return errors;
  }

  int count() {
    return count;
  }
}
