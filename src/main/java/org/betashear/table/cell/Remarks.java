package org.betashear.table.cell;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings that reading a table and taking its columns give, each once. */
public final class Remarks {
  private final String table;
  private final Set<String> warnings = new LinkedHashSet<>();

  public Remarks(String table) {
    this.table = table;
  }

  /** The file's name without its folders. */
  public String table() {
    return table;
  }

  public synchronized void warn(String warning) {
    warnings.add(table + ": " + warning + ".");
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
