package dev.spindle.it;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Spliterator;

/** Runs in a JVM of its own, and prints what the real ServiceLoader does with a service. */
public final class Witness {
  private Witness() {}

  /**
   * Takes a service, and a file of it to use in place of all others. Without one, it makes no
   * provider.
   */
  public static void main(String[] arguments) throws ClassNotFoundException {
    Class<?> service = Class.forName(arguments[0], false, ClassLoader.getSystemClassLoader());
    if (arguments.length == 1) {
      printTypes(service);
      return;
    }
    ClassLoader loader =
        new ClassLoader(ClassLoader.getSystemClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return name.equals("META-INF/services/" + service.getName())
                ? Collections.enumeration(List.of(Path.of(arguments[1]).toUri().toURL()))
                : super.getResources(name);
          }
        };
    try {
      ServiceLoader.load(service, loader)
          .forEach(provider -> System.out.println("made " + provider.getClass().getName()));
    } catch (ServiceConfigurationError | LinkageError e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        System.out.println("threw " + cause.toString().replace('/', '.'));
      }
    }
  }

  private static void printTypes(Class<?> service) {
    Spliterator<? extends ServiceLoader.Provider<?>> providers =
        ServiceLoader.load(service).stream().spliterator();
    for (boolean more = true; more; ) {
      try {
        more =
            providers.tryAdvance(
                provider -> System.out.println("found " + provider.type().getName()));
      } catch (ServiceConfigurationError | LinkageError broken) {
        System.out.println("threw " + broken);
      }
    }
  }
}
