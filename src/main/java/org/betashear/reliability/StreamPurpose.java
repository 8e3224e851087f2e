package org.betashear.reliability;

/** One family of random streams a purpose, so that no two stages of a method share numbers. */
public enum StreamPurpose {
  SCALES(-1_854_860_183),
  PROBES(-1_926_487_357),
  SUBSET(-1_838_200_286),
  SCOUTS(-1_854_433_995),
  WIDENED(2_058_269_114),
  CHAINS(1_986_655_698),
  TUNING(-1_809_222_987),
  IMPORTANCE(-1_684_224_396),
  REPLICATES(-519_012_246),
  CONDITION(1_925_283_067),
  OUTPUTS(1),
  LIFE_TUNING(2),
  IDLE_INPUTS(4),
  LIVES(3);

  /** FORM's starts and the scales of components belong to the problem, not to a seed. */
  public static final long FIXED_SEED = 0;

  /** Part of every seed. Changing one changes results. */
  private final int key;

  StreamPurpose(int key) {
    this.key = key;
  }

  public RandomStream of(long seed, long first, long second) {
    return RandomStream.of(seed, key, first, second, -1);
  }

  public RandomStream of(long seed, long first) {
    return of(seed, first, 0);
  }
}
