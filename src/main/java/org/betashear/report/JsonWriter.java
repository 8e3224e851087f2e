package org.betashear.report;

import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.betashear.input.Warning;
import org.betashear.statistics.Interval;
import org.betashear.study.Version;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Streams a command's JSON. Every method writes one field of the object that is open. */
public final class JsonWriter {
  /** Changes only if a field changes its meaning. */
  public static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final JsonGenerator json;
  private final Map<String, String> units = new LinkedHashMap<>();

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /**
   * Writes what every command's JSON has: {@code format}, {@code kind}, {@code warnings}, then the
   * body's fields, the {@code units} that they used, and {@code run}. It flushes, but does not
   * close.
   *
   * @param body writes {@code results} and whatever stands beside it
   * @param run writes what {@code run} holds besides the version: all that may differ between runs
   */
  public static void document(
      Writer out,
      String kind,
      List<Warning> warnings,
      Consumer<JsonWriter> body,
      Consumer<JsonWriter> run) {
    try (JsonGenerator generator = FACTORY.createGenerator(new Indented(), out)) {
      JsonWriter json = new JsonWriter(generator);
      generator.writeStartObject();
      json.integer("format", FORMAT).text("kind", kind).warnings(warnings);
      body.accept(json);
      json.object("units", () -> json.units.forEach(json::text));
      json.object("run", () -> run.accept(json.text("version", Version.current())));
      generator.writeEndObject().writeRaw('\n');
    }
  }

  public static void document(
      Writer out, String kind, List<Warning> warnings, Consumer<JsonWriter> body) {
    document(out, kind, warnings, body, json -> {});
  }

  public JsonWriter text(String name, @Nullable String value) {
    json.writeName(name).writeString(value);
    return this;
  }

  /** An object of objects, one for each entry. */
  public <T> JsonWriter byName(String name, Map<String, T> entries, Consumer<T> fields) {
    open(name);
    for (Map.Entry<String, T> entry : entries.entrySet()) {
      object(entry.getKey(), () -> fields.accept(entry.getValue()));
    }
    return close();
  }

  public JsonWriter warnings(List<Warning> warnings) {
    return texts("warnings", Warning.texts(warnings));
  }

  public JsonWriter texts(String name, List<String> values) {
    json.writeName(name).writeStartArray();
    values.forEach(json::writeString);
    json.writeEndArray();
    return this;
  }

  /** NaN and the infinities, which JSON lacks, are written as null. */
  public JsonWriter number(String name, @Nullable Double value) {
    json.writeName(name);
    write(value == null ? Double.NaN : value);
    return this;
  }

  /** A list, such as the two ends of an interval. */
  public JsonWriter numbers(String name, double... values) {
    json.writeName(name).writeStartArray();
    for (double value : values) {
      write(value);
    }
    json.writeEndArray();
    return this;
  }

  public JsonWriter integer(String name, long value) {
    json.writeName(name).writeNumber(value);
    return this;
  }

  public JsonWriter flag(String name, @Nullable Boolean value) {
    if (value == null) {
      return missing(name);
    }
    json.writeName(name).writeBoolean(value);
    return this;
  }

  public JsonWriter missing(String name) {
    json.writeName(name).writeNull();
    return this;
  }

  /** In the results' units, which are noted under {@code units} by this name. */
  public JsonWriter quantity(String name, Quantity value) {
    return number(name, unit(name, value.dimension()).fromInternal(value.value()));
  }

  /** An object of quantities. */
  public JsonWriter quantities(String name, Map<String, Quantity> values) {
    return object(name, () -> values.forEach(this::quantity));
  }

  /** Notes a name's unit under {@code units}, and gives it for converting that name's figures. */
  public Unit unit(String name, Dimension dimension) {
    Unit unit = UnitSystem.RESULTS.unitOf(dimension);
    if (!dimension.isPlain()) {
      units.putIfAbsent(name, unit.symbol());
    }
    return unit;
  }

  /** Later fields go into an object of this name, until {@link #close}. */
  public JsonWriter open(String name) {
    json.writeName(name).writeStartObject();
    return this;
  }

  public JsonWriter close() {
    json.writeEndObject();
    return this;
  }

  public JsonWriter object(String name, Runnable fields) {
    open(name);
    fields.run();
    return close();
  }

  public <T> JsonWriter objectOrMissing(String name, Optional<T> item, Consumer<T> fields) {
    return item.isEmpty() ? missing(name) : object(name, () -> fields.accept(item.get()));
  }

  public JsonWriter interval(String name, @Nullable Interval interval) {
    return interval == null ? missing(name) : numbers(name, interval.lower(), interval.upper());
  }

  /** A list with one object for each item. */
  public <T> JsonWriter objects(String name, Iterable<T> items, Consumer<T> fields) {
    json.writeName(name).writeStartArray();
    for (T item : items) {
      json.writeStartObject();
      fields.accept(item);
      json.writeEndObject();
    }
    json.writeEndArray();
    return this;
  }

  private void write(double value) {
    if (Double.isFinite(value)) {
      json.writeNumber(value + 0.0); // adding 0 turns −0 into 0
    } else {
      json.writeNull();
    }
  }

  private static final class Indented extends ObjectWriteContext.Base {
    @Override
    public PrettyPrinter getPrettyPrinter() {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectNameValueSpacing(Separators.Spacing.AFTER)
              .withObjectEmptySeparator("")
              .withArrayEmptySeparator("");
      return new DefaultPrettyPrinter(separators)
          .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    }
  }
}
