package dev.spindle.gradle;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Task;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.process.CommandLineArgumentProvider;
import org.jspecify.annotations.Nullable;

/** A compiler's arguments, in a form that the configuration cache can store for another task. */
final class CompilerArguments {
  /** Far enough for a lambda in a lambda, or an inner class of a task's helper. */
  private static final int MAX_DEPTH = 3;

  /** Not a record, which the configuration cache of an older Gradle cannot load. */
  private static final class Known implements CommandLineArgumentProvider {
    private final List<String> arguments = new ArrayList<>();

    /** A script can put any object into a list of strings. */
    Known(Iterable<?> given) {
      given.forEach(argument -> arguments.add(String.valueOf(argument)));
    }

    @Override
    public List<String> asArguments() {
      return arguments;
    }
  }

  private CompilerArguments() {}

  /** A provider is not asked yet, since it may read what a task has still to write. */
  static List<CommandLineArgumentProvider> of(CompileOptions options) {
    List<CommandLineArgumentProvider> all = new ArrayList<>();
    all.add(new Known(options.getCompilerArgs()));
    for (CommandLineArgumentProvider provider : options.getCompilerArgumentProviders()) {
      // Only the compiler's own task may store one that holds that task.
      all.add(holdsTask(provider, MAX_DEPTH) ? askNow(provider) : provider);
    }
    return all;
  }

  private static CommandLineArgumentProvider askNow(CommandLineArgumentProvider provider) {
    try {
      return new Known(provider.asArguments());
    } catch (Exception tooEarly) {
      // Few arguments change what sources mean, and the checks say so if javac then has errors.
      return new Known(List.of());
    }
  }

  private static boolean holdsTask(@Nullable Object value, int depth) {
    if (value == null || value instanceof Task) {
      return value != null;
    }
    for (Class<?> type = value.getClass();
        depth > 0 && type != null && !type.getName().matches("(java|groovy|org\\.gradle)\\..*");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (isStored(field) && holdsTask(valueOf(field, value), depth - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isStored(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
  }

  private static @Nullable Object valueOf(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }
}
