package org.betashear.table.cell;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betashear.input.Warning;

/** The warnings that reading a table and taking its columns give, each once. */
public final class Remarks {
  private final String table;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  public Remarks(String table) {
    this.table = table;
  }

  /** The file's name without its folders. */
  public String table() {
    return table;
  }

  public synchronized void warn(Warning warning) {
    warnings.add(warning.after(table + ": ").before("."));
  }

  public synchronized List<Warning> warnings() {
    return List.copyOf(warnings);
  }
}
