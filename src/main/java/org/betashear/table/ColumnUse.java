package org.betashear.table;

/**
 * Which column was taken for what.
 *
 * @param name the quantity
 * @param column its heading, or its place such as {@code #3}
 * @param unit in which its numbers were read; empty for plain numbers
 */
public record ColumnUse(String name, String column, String unit) {
  @Override
  public String toString() {
    return (name.equals(column) ? name : name + " from " + column)
        + (unit.isEmpty() ? "" : " [" + unit + "]");
  }
}
