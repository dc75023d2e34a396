package dev.spindle.audit.application;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ModuleInfo;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The JDK that the application runs on, as far as the audit's own can tell. */
public interface Jdk {
  /** That of the JDK that runs the audit. */
  int RELEASE = Runtime.version().feature();

  int FIRST_MODULAR_RELEASE = 9;

  /** Takes its modules, as far as they are wanted. */
  static Jdk of(int release, Predicate<String> wanted) {
    RunningJdk running = new RunningJdk(wanted);
    if (release == RELEASE) {
      return running;
    }
    return release < RELEASE
            && EarlierApis.OF_THIS_JDK.find("java.lang.Object", release).isPresent()
        ? new EarlierJdk(release, running, wanted)
        : new UnknownJdk(release, running);
  }

  /** Those that an application on the class path has, in the order of their class loaders. */
  List<ModuleInfo> modules();

  /** Those that are there only if something requires them, such as {@code java.se}. */
  List<ModuleInfo> onRequest();

  /** The module that keeps a class of this name from being looked for in any jar. */
  Optional<String> moduleOf(String className);

  Optional<ClassBytes> readClass(String name) throws IOException;

  /** Whether it may have a class that cannot be read. */
  default boolean mayHaveUnseen(String name) {
    return false;
  }

  /** Whether a class may be taken for present without a look, as most that code names can. */
  default boolean isPresumed(String name) {
    return name.startsWith("java.");
  }

  /** What the user should know of the audit's knowledge of it. */
  default Optional<String> caveat() {
    return Optional.empty();
  }
}
