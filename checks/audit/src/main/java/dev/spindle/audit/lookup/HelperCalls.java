package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.LoadSearch;
import dev.spindle.audit.classfile.ServiceUses;
import java.util.List;

/** Follows a service's class through the parameters and fields of one jar to ServiceLoader. */
public final class HelperCalls {
  private HelperCalls() {}

  /** All of the jar's uses, those that name their service on the spot included. */
  public static List<ServiceUses.Use> usesIn(Jar jar) {
    return searchOf(jar).follow(new ServiceUses(jar.uses(), jar.helpers()));
  }

  public static List<ServiceUses.Use> needingDirective(Jar jar) {
    return searchOf(jar).needingDirective(new ServiceUses(jar.uses(), jar.helpers()));
  }

  private static LoadSearch searchOf(Jar jar) {
    return new LoadSearch(
        jar.helpers().isEmpty() ? List.of() : jar.root().classNames().toList(),
        jar.root()::readClass);
  }
}
