package dev.spindle.audit.diagnosis;

import dev.spindle.audit.lookup.Launch;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** One kind of fault. It is named after its class, and has a page of that name in the manual. */
public interface Rule {

  static List<Rule> all() {
    List<Rule> rules = new ArrayList<>();
    ServiceLoader.load(Rule.class, Rule.class.getClassLoader()).forEach(rules::add);
    if (rules.isEmpty()) {
      throw new IllegalStateException(
          "The audit has no rules: its own service file was lost in packaging");
    }
    return rules;
  }

  default String name() {
    return getClass().getSimpleName();
  }

  /** For a fault of the user's own. */
  Level level();

  String summary();

  /** Whether the user's own modular jar is also judged on the path that it does not run on. */
  default boolean judgesBothPaths() {
    return false;
  }

  /** Whether its faults lie in the choice of jars, and so are for the user to mend. */
  default boolean isAboutSeveralJars() {
    return false;
  }

  /** Finds the faults of all jars alike. Whose they are is decided later. */
  void check(Launch launch, Consumer<Fault> faults);
}
