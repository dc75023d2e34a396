package dev.spindle.audit.linking;

import dev.spindle.audit.classfile.ClassBytes;
import java.util.List;
import java.util.Optional;

/** The application's class loader. Names are binary ones. */
public interface Loader {
  /** Empty for a class of the JDK, which is sound, and for one that is absent or damaged. */
  Optional<ClassBytes> codeOf(String name);

  /** The class itself, or else a supertype of it, that is absent. */
  Optional<String> absentFor(String name);

  /** The direct ones. None for a class of the JDK. */
  List<String> supertypesOf(String name);

  /**
   * Whether a class mentions one that is absent. It is quick, and spares most classes the verifier.
   */
  boolean mentionsAbsent(String name);

  /** False only if it is known to be a class. */
  boolean mayBeInterface(String name);
}
