package org.betashear.model.beam;

/** The beams that some tests speak for. */
public sealed interface TestedBeams permits BeamKind, TestedBeams.AsStated {
  /** Such as "slender beams without stirrups". */
  String words();

  /**
   * As a sheet describes them that has one set of figures.
   *
   * @param axial whether they have prestress or axial force
   */
  record AsStated(String words, boolean stirrups, boolean axial) implements TestedBeams {}
}
