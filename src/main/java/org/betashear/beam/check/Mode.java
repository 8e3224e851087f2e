package org.betashear.beam.check;

import java.util.Locale;
import org.betashear.units.Dimension;

/** A way in which a beam fails. */
public enum Mode {
  SHEAR,
  BENDING;

  /** As results write it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Mode of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  public Dimension dimension() {
    return this == SHEAR ? Dimension.FORCE : Dimension.MOMENT;
  }
}
