package org.betashear.input;

/**
 * Where a piece of input stands.
 *
 * @param file empty for the command line
 * @param line from 1; 0 if there is none
 * @param key a path such as {@code variables.d.mean}, an option, or empty
 */
public record Place(String file, int line, String key) implements Located {
  public static final Place NOWHERE = new Place("", 0, "");

  public static Place ofFile(String file) {
    return new Place(file, 0, "");
  }

  /** An option or argument of a command, or of a call of the Java API. */
  public static Place ofArgument(String name) {
    return new Place("", 0, name);
  }

  public Place atLine(int otherLine) {
    return new Place(file, otherLine, key);
  }

  public Place child(String name) {
    return new Place(file, line, key.isEmpty() ? name : key + "." + name);
  }

  @Override
  public Place place() {
    return this;
  }

  @Override
  public String toString() {
    String where = line > 0 && !file.isEmpty() ? file + ":" + line : file;
    return where.isEmpty() || key.isEmpty() ? where + key : where + ": " + key;
  }
}
