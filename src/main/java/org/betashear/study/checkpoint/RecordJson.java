package org.betashear.study.checkpoint;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.Warning;
import org.betashear.study.execution.Pass;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Records as one line of JSON, and back to the last bit. The text names fields but no class. A
 * field that it lacks is newer than the text, and is read as nothing; one that the record lacks
 * refuses it. So a component may be added to a stored record, but never renamed or removed.
 * Jackson's databind is slow to load, and under Spark it meets an older copy of its annotations.
 */
public final class RecordJson {
  private static final JsonFactory JSON = new JsonFactory();

  private record RecordShape(List<Method> fields, List<Type> types, Constructor<?> constructor) {}

  private static final ClassValue<RecordShape> SHAPES =
      new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
          List<Method> fields =
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          fields.forEach(field -> field.setAccessible(true));
          try {
            Constructor<?> constructor =
                type.getDeclaredConstructor(
                    fields.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new RecordShape(
                fields, fields.stream().map(Method::getGenericReturnType).toList(), constructor);
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
          }
        }
      };

  private RecordJson() {}

  /** Of records, lists, maps by name, arrays of doubles, enums, strings, numbers and booleans. */
  public static byte[] write(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
      put(value, out);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  /** The result of a pass; empty if the text has another shape. */
  @SuppressWarnings("unchecked") // The type that is read is the very one that stands for R.
  public static <R> Optional<R> readResult(Pass<R> pass, byte[] json) {
    for (Type type : pass.getClass().getGenericInterfaces()) {
      if (type instanceof ParameterizedType generic && generic.getRawType().equals(Pass.class)) {
        return (Optional<R>) parse(generic.getActualTypeArguments()[0], json);
      }
    }
    throw new IllegalArgumentException(pass + " does not state the type of its result");
  }

  static <T> Optional<T> read(Class<T> type, byte[] json) {
    return parse(type, json).map(type::cast);
  }

  private static void put(@Nullable Object value, JsonGenerator out)
      throws ReflectiveOperationException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Double number) {
      out.writeNumber(number); // NaN and the infinities are written as strings.
    } else if (value instanceof Long || value instanceof Integer) {
      out.writeNumber(((Number) value).longValue());
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Enum<?> constant) {
      out.writeString(constant.name());
    } else if (value instanceof double[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        put(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        put(entry.getValue(), out.writeName((String) entry.getKey()));
      }
      out.writeEndObject();
    } else if (value instanceof Record) {
      out.writeStartObject();
      for (Method field : SHAPES.get(value.getClass()).fields()) {
        put(field.invoke(value), out.writeName(field.getName()));
      }
      out.writeEndObject();
    } else {
      throw new IllegalArgumentException("cannot store a " + value.getClass().getName());
    }
  }

  private static Optional<?> parse(Type type, byte[] json) {
    try (JsonParser in = JSON.createParser(ObjectReadContext.empty(), json)) {
      in.nextToken();
      return Optional.ofNullable(get(type, in));
    } catch (JacksonException
        | IllegalArgumentException
        | ReflectiveOperationException otherShape) {
      return Optional.empty();
    }
  }

  private static @Nullable Object get(Type type, JsonParser in)
      throws ReflectiveOperationException {
    if (in.currentToken() == JsonToken.VALUE_NULL) {
      return null;
    }
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType().equals(Map.class)
          ? map(arguments[1], in)
          : list(arguments[0], in);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Warning.class && in.currentToken() == JsonToken.VALUE_STRING) {
      return Warning.Key.UNKEYED.of(in.getString());
    }
    if (plain.isRecord()) {
      return record(SHAPES.get(plain), in);
    }
    if (plain == double[].class) {
      return list(double.class, in).stream().mapToDouble(Double.class::cast).toArray();
    }
    require(in.currentToken() != null && in.currentToken().isScalarValue());
    String text = in.getString();
    return switch (plain.getSimpleName()) {
      case "double", "Double" -> Double.valueOf(text);
      case "long", "Long" -> Long.valueOf(text);
      case "int", "Integer" -> Integer.valueOf(text);
      case "boolean", "Boolean" -> Boolean.valueOf(in.getBooleanValue());
      case "String" -> text;
      default -> plain.getField(text).get(null);
    };
  }

  private static List<?> list(Type item, JsonParser in) throws ReflectiveOperationException {
    require(in.currentToken() == JsonToken.START_ARRAY);
    List<@Nullable Object> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(get(item, in));
    }
    return Collections.unmodifiableList(items);
  }

  private static Map<String, ?> map(Type value, JsonParser in) throws ReflectiveOperationException {
    require(in.currentToken() == JsonToken.START_OBJECT);
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      in.nextToken();
      entries.put(name, get(value, in));
    }
    return Collections.unmodifiableMap(entries);
  }

  private static Object record(RecordShape shape, JsonParser in)
      throws ReflectiveOperationException {
    require(in.currentToken() == JsonToken.START_OBJECT);
    List<String> names = shape.fields().stream().map(Method::getName).toList();
    @Nullable Object[] values = shape.types().stream().map(RecordJson::nothing).toArray();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      int field = names.indexOf(name);
      require(field >= 0);
      in.nextToken();
      values[field] = get(shape.types().get(field), in);
    }
    return shape.constructor().newInstance(values);
  }

  /** What stands for a field that is newer than the text. */
  private static @Nullable Object nothing(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType().equals(Map.class) ? Map.of() : List.of();
    }
    return switch (type.getTypeName()) {
      case "double" -> (Object) Double.NaN;
      case "long" -> 0L;
      case "int" -> 0;
      case "boolean" -> false;
      default -> null;
    };
  }

  private static void require(boolean expected) {
    if (!expected) {
      throw new IllegalArgumentException("the text has another shape");
    }
  }
}
