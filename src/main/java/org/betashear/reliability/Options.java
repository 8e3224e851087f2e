package org.betashear.reliability;

import org.jspecify.annotations.Nullable;

/**
 * What decides a method's answer, besides the problem. With both limits a method stops at the first
 * that it meets; with neither it aims at {@link #DEFAULT_COV}.
 */
public record Options(long seed, @Nullable Long samples, @Nullable Double targetCov) {
  public static final double DEFAULT_COV = 0.02;
}
