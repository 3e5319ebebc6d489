package org.twip.formats.scan;

/** Bad input. The public readers add the input's name and pass it on. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Place place;
  private final String reason;

  Fault(Place place, String reason) {
    super(reason);
    this.place = place;
    this.reason = reason;
  }

  /** Makes an error of the input as a whole, or one whose place the caller will add. */
  public Fault(String reason) {
    this(Place.NOWHERE, reason);
  }

  public Place place() {
    return place;
  }

  public String reason() {
    return reason;
  }

  /** Returns this error with a place, unless it has one. */
  public Fault at(Place fallback) {
    return place.line() == 0 ? new Fault(fallback, reason) : this;
  }

  /** Quotes a piece of the input for a message, cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 37) + "..." : text;
    return "'" + Characters.printable(shown) + "'";
  }
}
