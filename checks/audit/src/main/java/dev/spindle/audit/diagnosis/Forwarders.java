package dev.spindle.audit.diagnosis;

import dev.spindle.audit.classfile.AnnotatedProvider;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.lookup.Launch;

/** Recognises the classes that stand in a registration for a static member or a factory. */
public record Forwarders(Launch launch) {

  /** The name that Spindle's generator gives the class for an annotated member. */
  public static String nameOf(AnnotatedProvider annotated, String service) {
    return prefixOf(annotated) + Names.simpleNameOf(service.replace('$', '.')) + "Provider";
  }

  private static String prefixOf(AnnotatedProvider annotated) {
    String owner = annotated.owner();
    return Names.qualify(
        Names.packageOf(owner),
        Names.simpleNameOf(owner).replace('$', '_') + "_" + annotated.member() + "_");
  }

  /** Whether a registered class supplies the annotated one. */
  public boolean standsFor(String registered, AnnotatedProvider annotated) {
    if (registered.equals(annotated.owner())) {
      return annotated.member().isEmpty() || annotated.member().equals("provider");
    }
    if (annotated.member().isEmpty()) {
      return isFactory(registered) && mentions(registered, annotated.owner());
    }
    // An obfuscator renames the generated class, but it still has to name the member's.
    return registered.replace('$', '_').startsWith(prefixOf(annotated).replace('$', '_'))
        || (!registered.matches(".*_.*_.*Provider") && mentions(registered, annotated.owner()));
  }

  public boolean isFactory(String name) {
    return launch.classes().find(name).flatMap(ClassFile::factoryType).isPresent();
  }

  /** Whether one class's code names the other. */
  public boolean mentions(String name, String other) {
    return launch.classes().namedBy(name).contains(other);
  }
}
