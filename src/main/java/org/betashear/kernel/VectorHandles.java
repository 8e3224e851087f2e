package org.betashear.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@link VectorLoops}, in the order in which sampling gains most from them. They are
 * called through handles, which the JIT cannot see through: once it inlines several into one caller
 * it runs out of room, and puts their vectors on the heap.
 */
enum VectorHandles {
  BITS("bits"),
  UNIFORMS("uniforms"),
  SKIP_INSIDE("skipInside"),
  SPLIT("split"),
  SCALE("scale"),
  COMPARE("compare"),
  SELECT("select");

  private final String method;

  @SuppressWarnings("ImmutableEnumChecker") // Found on first use, when the module is there.
  private volatile @Nullable MethodHandle handle;

  VectorHandles(String method) {
    this.method = method;
  }

  private MethodHandle handle() throws IllegalAccessException {
    if (handle == null) {
      for (Method candidate : VectorLoops.class.getDeclaredMethods()) {
        if (candidate.getName().equals(method)) {
          handle = MethodHandles.lookup().unreflect(candidate);
        }
      }
    }
    return Objects.requireNonNull(handle);
  }

  static void uniforms(long[] state, double[] result, int from, int to) {
    try {
      UNIFORMS.handle().invokeExact(state, result, from, to);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  static void bits(long[] state, long[] result, int count) {
    try {
      BITS.handle().invokeExact(state, result, count);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  static int skipInside(double[] a, double lower, double upper, int from, int to) {
    try {
      return (int) SKIP_INSIDE.handle().invokeExact(a, lower, upper, from, to);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  static void split(double[] a, double[] mantissas, double[] exponents, int count) {
    try {
      SPLIT.handle().invokeExact(a, mantissas, exponents, count);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  static void scale(double[] a, double[] rounded, int count) {
    try {
      SCALE.handle().invokeExact(a, rounded, count);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  static void compare(Outcomes outcomes, double[] a, double[] b, double[] result, int count) {
    try {
      COMPARE.handle().invokeExact(outcomes, a, b, result, count);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  static void select(double[] a, double[] b, double[] c, double[] result, int count) {
    try {
      SELECT.handle().invokeExact(a, b, c, result, count);
    } catch (Throwable thrown) {
      throw unexpected(thrown);
    }
  }

  private static RuntimeException unexpected(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return new IllegalStateException(thrown);
  }
}
