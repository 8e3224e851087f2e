package org.betashear.report.size;

import java.util.Objects;
import java.util.Optional;
import org.betashear.reliability.Summary;
import org.betashear.report.JsonWriter;
import org.betashear.statistics.size.BazantLaw;
import org.betashear.statistics.size.SizeLaw.Goodness;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.units.Unit;

/** The fields that a size-effect study has beside {@code results}. Sizes are in mm. */
public final class SizeJson {
  private SizeJson() {}

  public static void write(JsonWriter json, SizeEffectResult result) {
    Unit unit = json.unit("strength", result.dimension());
    json.objects("fits", result.curves(), curve -> curve(json, curve, unit));
    MeasuredPoints measured = result.measured();
    if (measured != null) {
      json.open("measured")
          .number("exponent", measured.exponent())
          .interval("exponent_interval", measured.exponentInterval())
          .objects(
              "points",
              measured.points(),
              point ->
                  json.number("size", point.size())
                      .number("strength", unit.fromInternal(point.strength())))
          .close();
    }
  }

  private static void curve(JsonWriter json, SizeCurve curve, Unit unit) {
    json.text("model", curve.model());
    SizeCurve.Laws laws = curve.laws();
    if (laws == null) {
      json.missing("power_law").missing("bazant").missing("loss").missing("tail");
      return;
    }
    json.open("power_law")
        .number("exponent", laws.power().exponent())
        .interval("exponent_interval", laws.exponentInterval())
        .number("coefficient", unit.fromInternal(laws.power().coefficient()))
        .number("weibull_modulus_2d", laws.power().weibullModulus(2))
        .number("weibull_modulus_3d", laws.power().weibullModulus(3));
    goodness(json, laws.powerGoodness());
    BazantLaw bazant = laws.bazant();
    json.close().open("bazant");
    if (bazant == null) {
      json.missing("v0").missing("d0");
    } else {
      json.number("v0", unit.fromInternal(bazant.v0())).number("d0", bazant.d0());
      goodness(json, Objects.requireNonNull(laws.bazantGoodness()));
    }
    json.close()
        .open("loss")
        .number("total", laws.loss().total())
        .number("statistical", laws.loss().statistical())
        .number("built_in", laws.loss().builtIn())
        .close();
    json.objectOrMissing(
        "tail", Optional.ofNullable(laws.tail()), tail -> tail(json, tail, curve, unit));
  }

  private static void tail(JsonWriter json, SizeCurve.TailLaw tail, SizeCurve curve, Unit unit) {
    json.number("exponent", tail.exponent())
        .interval("exponent_interval", tail.exponentInterval())
        .number("loss", tail.loss())
        .interval("loss_interval", tail.lossInterval());
    json.objects(
        "points",
        curve.points(),
        point -> {
          Summary.LowFractile low = point.strength().soundTail().orElseThrow();
          json.number("size", point.size())
              .number("p0001", unit.fromInternal(low.value()))
              .numbers(
                  "p0001_interval", unit.fromInternal(low.lower()), unit.fromInternal(low.upper()));
        });
  }

  private static void goodness(JsonWriter json, Goodness goodness) {
    json.number("rms_error", goodness.rmsError())
        .number("largest_error", goodness.largestError())
        .number("r_squared", goodness.rSquared());
  }
}
