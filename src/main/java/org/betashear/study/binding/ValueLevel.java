package org.betashear.study.binding;

/**
 * What a random variable stands for. Formulas and the model are worked out afresh in each level.
 */
public enum ValueLevel {
  /** Its column of samples. */
  SAMPLED,
  /** Its mean, or its median if it has no mean. */
  MEAN,
  /** Its nominal value, else its mean. */
  NOMINAL,
  /** As {@link #NOMINAL}, and V is the design resistance. */
  DESIGN,
  /** Nothing: it is bad input where only constants belong. */
  CONSTANT
}
