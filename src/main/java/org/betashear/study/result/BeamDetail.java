package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import org.betashear.study.binding.BeamLayout;
import org.betashear.study.binding.CodeCheck;
import org.betashear.study.definition.BeamStudy;

/**
 * One drawn beam in full, for its report.
 *
 * @param index of its case among the results
 * @param resistances the design resistance at each of the layout's points; NaN with no code check
 * @param origins whose each variable, factor and setting is
 */
public record BeamDetail(
    int index,
    BeamStudy study,
    BeamLayout layout,
    List<Double> resistances,
    CodeCheck check,
    Map<String, String> origins) {}
