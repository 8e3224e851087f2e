package org.betashear.units;

/** The powers of force, length and time in a quantity. Angles and ratios are plain numbers. */
public record Dimension(double force, double length, double time) {
  /** A multiple of every small integer, so that the cube of a cube root is exact. */
  private static final double GRID = 720_720;

  public static final Dimension NONE = new Dimension(0, 0);
  public static final Dimension LENGTH = new Dimension(0, 1);
  public static final Dimension AREA = new Dimension(0, 2);
  public static final Dimension VOLUME = new Dimension(0, 3);
  public static final Dimension FORCE = new Dimension(1, 0);
  public static final Dimension STRESS = new Dimension(1, -2);
  public static final Dimension MOMENT = new Dimension(1, 1);
  public static final Dimension LINE_LOAD = new Dimension(1, -1);
  public static final Dimension UNIT_WEIGHT = new Dimension(1, -3);

  public static final Dimension TIME = new Dimension(0, 0, 1);

  public Dimension(double force, double length) {
    this(force, length, 0);
  }

  public Dimension {
    // A checkpoint of release 0.1.0 has no time.
    time = Double.isNaN(time) ? 0 : Math.rint(time * GRID) / GRID + 0.0;
    force = Math.rint(force * GRID) / GRID + 0.0; // adding 0 turns −0 into 0
    length = Math.rint(length * GRID) / GRID + 0.0;
  }

  public Dimension times(Dimension other) {
    return other.isPlain()
        ? this
        : new Dimension(force + other.force, length + other.length, time + other.time);
  }

  public Dimension over(Dimension other) {
    return other.isPlain()
        ? this
        : new Dimension(force - other.force, length - other.length, time - other.time);
  }

  public Dimension pow(double exponent) {
    return isPlain() ? this : new Dimension(force * exponent, length * exponent, time * exponent);
  }

  public boolean isPlain() {
    return force == 0 && length == 0 && time == 0;
  }

  /** For messages: "a length", "a plain number". */
  public String describe() {
    return switch (UnitSystem.RESULTS.unitOf(this).symbol()) {
      case "" -> "a plain number";
      case "mm" -> "a length";
      case "mm2" -> "an area";
      case "mm3" -> "a volume";
      case "years" -> "a time";
      case "kN" -> "a force";
      case "MPa" -> "a stress";
      case "kNm" -> "a moment";
      case "kN/m" -> "a force per length";
      default -> "a quantity in " + UnitSystem.RESULTS.unitOf(this).symbol();
    };
  }
}
