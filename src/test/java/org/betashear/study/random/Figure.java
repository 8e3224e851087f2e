package org.betashear.study.random;

import tools.jackson.databind.JsonNode;

/** A number with its standard error. It is NaN where there is none to compare. */
record Figure(double value, double error) {
  /** A sound pair lies further apart about once in two million times. */
  static final double ERRORS = 5;

  static final Figure NONE = new Figure(Double.NaN, 0);

  static Figure exact(JsonNode value) {
    return value.isNumber() ? new Figure(value.doubleValue(), 0) : NONE;
  }

  static Figure of(JsonNode value, JsonNode interval) {
    if (!value.isNumber() || !interval.isArray()) {
      return exact(value);
    }
    return new Figure(
        value.doubleValue(),
        (interval.get(1).asDouble(Double.NaN) - interval.get(0).asDouble(Double.NaN)) / (2 * 1.96));
  }

  static Figure beta(JsonNode result) {
    return of(result.path("beta"), result.path("beta_interval"));
  }

  /** {@code slack} is for the tolerance of a search. */
  boolean exceeds(Figure other, double slack) {
    return value - other.value > slack + ERRORS * Math.hypot(error, other.error);
  }

  boolean differsFrom(Figure other, double slack) {
    return exceeds(other, slack) || other.exceeds(this, slack);
  }
}
