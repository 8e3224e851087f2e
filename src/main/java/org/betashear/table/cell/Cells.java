package org.betashear.table.cell;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of one column, as text. They are packed in blocks, because a String for each would take
 * ten times the file's size.
 */
public final class Cells {
  /** Only notes are longer, and they are cut. A block's offsets then fit in a char. */
  static final int LONGEST = 1000;

  /** Begins a number that a workbook stored as a number: its decimal mark is a point. */
  public static final char STORED_NUMBER = '\u0001';

  private static final int BLOCK = 64;

  private record Chunk(String text, char[] ends) {}

  private static final Chunk EMPTY = new Chunk("", new char[BLOCK]);

  private final List<Chunk> blocks = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private char[] openEnds = new char[BLOCK];
  private int openCount;

  /** Sets a cell below all that are set. Those passed over are blank. */
  void set(int row, String cell) {
    while (blocks.size() * BLOCK + openCount < row) {
      if (openCount == 0 && (blocks.size() + 1) * BLOCK <= row) {
        blocks.add(EMPTY);
      } else {
        append("");
      }
    }
    append(cell);
  }

  private void append(String cell) {
    open.append(cell, 0, Math.min(cell.length(), LONGEST));
    openEnds[openCount++] = (char) open.length();
    if (openCount == BLOCK) {
      blocks.add(new Chunk(open.toString(), openEnds));
      open.setLength(0);
      openEnds = new char[BLOCK];
      openCount = 0;
    }
  }

  String get(int row) {
    int block = row / BLOCK;
    int at = row % BLOCK;
    if (block < blocks.size()) {
      Chunk full = blocks.get(block);
      return full.text.substring(at == 0 ? 0 : full.ends[at - 1], full.ends[at]);
    }
    return block == blocks.size() && at < openCount
        ? open.substring(at == 0 ? 0 : openEnds[at - 1], openEnds[at])
        : "";
  }

  /** A cell as its author sees it. */
  public static String shown(String cell) {
    return isStoredNumber(cell) ? cell.substring(1) : cell;
  }

  static boolean isStoredNumber(String cell) {
    return !cell.isEmpty() && cell.charAt(0) == STORED_NUMBER;
  }
}
