/** Exact integer programming in two variables. Start at {@link org.twip.Region}. */
module org.twip {
  requires static org.jspecify;

  exports org.twip;
}
