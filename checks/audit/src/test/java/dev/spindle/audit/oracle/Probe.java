package dev.spindle.audit.oracle;

import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Runs in a JVM of its own. For each service it prints its providers, and "!" for each error. */
public final class Probe {
  private Probe() {}

  public static void main(String[] services) throws ReflectiveOperationException {
    for (int i = 0; i < services.length; i++) {
      System.out.print(services[i]);
      try {
        Iterator<?> providers =
            ((ServiceLoader<?>) Class.forName("app.Loads").getMethod("load" + i).invoke(null))
                .iterator();
        while (printNext(providers)) {
          System.out.flush();
        }
      } catch (java.lang.reflect.InvocationTargetException e) {
        System.out.print(
            e.getCause().getMessage().contains("does not declare `uses`")
                ? " undeclared"
                : " " + e.getCause());
      }
      System.out.println();
    }
  }

  private static boolean printNext(Iterator<?> providers) {
    try {
      if (!providers.hasNext()) {
        return false;
      }
      // A factory's product is named after the factory.
      System.out.print(" " + providers.next().getClass().getName().replace("Made", ""));
    } catch (ServiceConfigurationError | LinkageError e) {
      System.out.print(" !");
    }
    return true;
  }
}
