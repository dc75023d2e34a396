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

  /** Whether a registered class supplies the annotated one for a service. */
  public boolean standsFor(String registered, AnnotatedProvider annotated, String service) {
    if (registered.equals(annotated.owner())) {
      return annotated.member().isEmpty() || annotated.member().equals("provider");
    }
    if (annotated.member().isEmpty()) {
      return isFactory(registered) && mentions(registered, annotated.owner());
    }
    if (Names.isObfuscated(registered)) {
      return mentions(registered, annotated.owner());
    }
    // The service is named in full beside a namesake, and relocation leaves that part alone.
    String name = registered.replace('$', '_');
    String prefix = prefixOf(annotated).replace('$', '_');
    String ending = Names.simpleNameOf(service.replace('$', '.')).concat("Provider");
    return name.startsWith(prefix)
        && name.endsWith(ending)
        && (name.length() == prefix.length() + ending.length()
            || Character.isLowerCase(name.charAt(prefix.length())));
  }

  public boolean isFactory(String name) {
    return launch.classes().find(name).flatMap(ClassFile::factoryType).isPresent();
  }

  /** Whether one class's code names the other. */
  public boolean mentions(String name, String other) {
    return launch.classes().namedBy(name).contains(other);
  }
}
