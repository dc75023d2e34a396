package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Bundle;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.OwnReader;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.Defect;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.path.Root;
import java.util.Optional;
import java.util.Set;

/**
 * Tells the entries of a library that cannot be judged, since it was named without its
 * dependencies.
 */
public final class Unjudged {
  /**
   * Packaging loses a class by mistake. One that this many classes name belongs to a dependency.
   */
  private static final int WIDELY_NAMED = 5;

  private Unjudged() {}

  public static boolean isAlone(Launch launch) {
    return launch.application().jars().size() == 1
        && launch.application().role() != Role.APPLICATION
        && launch.merge().isEmpty();
  }

  /** A library must not seem to have been found sound, where its entries were passed over. */
  public static Optional<Gap> noteOf(Launch launch) {
    if (!isAlone(launch)) {
      return Optional.empty();
    }
    Root own = launch.application().own().root();
    long files =
        launch
            .failures()
            .filter(at -> Names.isDotted(at.service()) && covers(launch, at))
            .map(Registration::service)
            .distinct()
            .count();
    return Optional.of(
            new Gap(
                own,
                own.place(),
                "%d of its service files cannot be judged without classes that are absent. Name its dependencies as further PATHs"
                    .formatted(files)))
        .filter(unused -> files > 0);
  }

  public static boolean covers(Launch launch, Registration at) {
    Evidence evidence = launch.readership().of(at.service());
    if (evidence == Evidence.ABSENT || !isAlone(launch)) {
      return evidence == Evidence.ABSENT;
    }
    Defect defect = at.defect().orElseThrow();
    if (defect.kind() == Defect.Kind.MISSING_IN_CODE) {
      return isOfDependency(launch, at.jar(), defect.culprit());
    }
    return defect.isOfForm()
        && evidence == Evidence.UNSEEN
        && isHandedToAbsentCode(launch, at.service());
  }

  /** Whether the jar declares that it depends on others, for a class of a package that it lacks. */
  public static boolean isDeclaredDependency(Launch launch, Jar jar, String absent) {
    return new Bundle(jar.root()).imports(Names.packageOf(absent))
        || jar.descriptor().stream()
            .flatMap(module -> module.requires().stream())
            .anyMatch(one -> !one.optional() && launch.modules().named(one.module()).isEmpty());
  }

  private static boolean isOfDependency(Launch launch, Jar jar, String absent) {
    return !jar.packages().contains(Names.packageOf(absent))
        && (isDeclaredDependency(launch, jar, absent)
            || jar.root().archive().names().anyMatch(name -> name.startsWith("META-INF/maven/"))
            || jar.mayName(Set.of(absent)).size() >= WIDELY_NAMED);
  }

  /** That code may well be a reader with rules of its own, as FOP's is. */
  private static boolean isHandedToAbsentCode(Launch launch, String service) {
    return launch
        .code()
        .fromThoseNaming(Set.of(service), bytes -> OwnReader.receiversOf(bytes, service))
        .flatMap(Set::stream)
        .anyMatch(receiver -> !launch.classes().mayExist(receiver));
  }
}
