package org.betashear.table;

/**
 * A column of the grid.
 *
 * @param index its place, from 0
 * @param numeric whether most of its cells that are not blank hold numbers
 */
record Column(int index, Header header, boolean numeric) {
  boolean isNamed() {
    return !header.text().isEmpty();
  }

  /** How {@code --map} names it by its place. */
  String position() {
    return "#" + (index + 1);
  }

  /** Its whole heading, or else its place. */
  String title() {
    return isNamed() ? header.text() : position();
  }

  /** How messages name it. A heading that is cut short comes with the place. */
  String brief() {
    String shown = Rows.quoted(title());
    return shown.equals(title()) ? shown : shown + " (" + position() + ")";
  }

  /** How an option can name it, in a form that every shell leaves alone between double quotes. */
  String handle() {
    return brief().equals(title()) && !title().matches(".*[\"`$!\\\\].*") ? title() : position();
  }
}
