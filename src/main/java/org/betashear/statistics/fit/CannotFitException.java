package org.betashear.statistics.fit;

/** The values give a family no best member. The message says why, as a clause. */
public final class CannotFitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean blamesSmallestFailure;

  CannotFitException(String reason) {
    this(reason, false);
  }

  private CannotFitException(String reason, boolean blamesSmallestFailure) {
    super(reason, null, false, false); // a bootstrap throws hundreds
    this.blamesSmallestFailure = blamesSmallestFailure;
  }

  static CannotFitException ofSmallestFailure(String reason) {
    return new CannotFitException(reason, true);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Whether that one value is the cause, so that a message can point to it. */
  public boolean blamesSmallestFailure() {
    return blamesSmallestFailure;
  }
}
