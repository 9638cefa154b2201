package org.sepaut.construct.derived;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hashes all that can be seen of an object, to tell later whether it was changed in place. Its own
 * {@code hashCode} does not show that for a {@code StringBuilder} or an array.
 */
final class Snapshot {
  private static final int DEPTH = 4;

  /**
   * By record class: the accessors of the components that may hold an array, unless a module keeps
   * them to itself. Looking them up takes far longer than a step.
   */
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Stream.of(type.getRecordComponents())
              .map(RecordComponent::getAccessor)
              .filter(accessor -> !accessor.getReturnType().isPrimitive())
              .filter(Method::trySetAccessible)
              .toList();
        }
      };

  private Snapshot() {}

  static int of(Object state) {
    return 31 * (31 * state.hashCode() + String.valueOf(state).hashCode()) + arrays(state, DEPTH);
  }

  /** Hashes the arrays within records and collections, which {@code toString} leaves out. */
  private static int arrays(@Nullable Object part, int depth) {
    if (part == null || depth == 0) {
      return 0;
    }
    if (part.getClass().isArray()) {
      return Arrays.deepHashCode(new Object[] {part});
    }
    return parts(part).mapToInt(inner -> arrays(inner, depth - 1)).reduce(0, (a, b) -> 31 * a + b);
  }

  private static Stream<?> parts(Object whole) {
    if (whole instanceof Record) {
      return ACCESSORS.get(whole.getClass()).stream().map(accessor -> valueOf(accessor, whole));
    }
    if (whole instanceof Map<?, ?> map) {
      return map.values().stream();
    }
    return whole instanceof Collection<?> members ? members.stream() : Stream.empty();
  }

  /** Returns null if the accessor throws. */
  private static @Nullable Object valueOf(Method accessor, Object record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
