package org.betashear.table.layout;

import org.betashear.table.cell.Header;

/**
 * A column of the grid.
 *
 * @param index its place, from 0
 * @param numeric whether most of its cells that are not blank hold numbers
 */
public record Column(int index, Header header, boolean numeric) {
  public boolean isNamed() {
    return !header.text().isEmpty();
  }

  /** How {@code --map} names it by its place. */
  public String position() {
    return "#" + (index + 1);
  }

  /** Its whole heading, or else its place. */
  public String title() {
    return isNamed() ? header.text() : position();
  }

  /** How messages name it. A heading that is cut short comes with the place. */
  public String brief() {
    String shown = Rows.quoted(title());
    return shown.equals(title()) ? shown : shown + " (" + position() + ")";
  }

  /** How an option can name it, in a form that every shell leaves alone between double quotes. */
  public String handle() {
    return brief().equals(title()) && !title().matches(".*[\"`$!\\\\].*") ? title() : position();
  }
}
