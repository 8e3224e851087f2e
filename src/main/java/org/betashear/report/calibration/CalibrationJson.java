package org.betashear.report.calibration;

import java.util.List;
import org.betashear.report.JsonWriter;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.DesignValue;
import org.betashear.study.result.CalibrationResult.Spread;

/** The {@code calibrations} of a run's JSON. docs/calibration.md describes the fields. */
record CalibrationJson(JsonWriter json) {

  public static void write(JsonWriter json, List<CalibrationResult> calibrations) {
    json.objects("calibrations", calibrations, new CalibrationJson(json)::writeOne);
  }

  private void writeOne(CalibrationResult one) {
    json.text("model", one.model());
    json.object("factors", () -> one.factors().forEach(json::number));
    json.open("factor_intervals");
    one.calibrated().forEach(factor -> json.interval(factor.name(), factor.interval()));
    json.close().open("evidence_intervals");
    one.calibrated().forEach(factor -> json.interval(factor.name(), factor.evidenceInterval()));
    json.close().flag("settled", one.settled());
    writeSpread(one.after(), one.penalty());
    json.open("before").open("factors");
    one.calibrated().forEach(factor -> json.number(factor.name(), factor.start()));
    json.close();
    writeSpread(one.before(), one.penaltyBefore());
    json.close()
        .object("design_value_method", () -> one.designValues().forEach(this::writeDesignValue));
    json.texts("method_steps", one.steps());
  }

  private void writeSpread(Spread spread, double penalty) {
    json.number("beta_mean", spread.mean())
        .number("beta_min", spread.min())
        .number("beta_max", spread.max())
        .number("penalty", penalty)
        .integer("situations", spread.situations());
  }

  private void writeDesignValue(DesignValue value) {
    json.open(value.name())
        .number("alpha", value.alpha())
        .number("factor", value.factor())
        .number("fixed_alpha", value.fixedAlpha())
        .number("fixed_factor", value.fixedFactor())
        .close();
  }
}
