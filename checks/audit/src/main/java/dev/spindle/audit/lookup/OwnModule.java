package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.path.Packaging;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a modular jar from a merged one, which often has a descriptor left over from an input. */
final class OwnModule {

  /** An umbrella such as Apache counts as one, since a module may well span its projects. */
  private static final Pattern MAKER =
      Pattern.compile("(?s)^((?:(?:com|org|net|dev|edu|[a-z]{2})\\.)?[^.]*).*");

  private OwnModule() {}

  static boolean isForBothPaths(Application application, Optional<Merge> merge) {
    Jar own = application.own();
    if (application.packaging() != Packaging.PLAIN
        || application.image().isPresent()
        || application.release() < Jdk.FIRST_MODULAR_RELEASE) {
      return false;
    }
    if (own.descriptor().isEmpty()) {
      return own.root().attribute("Automatic-Module-Name").isPresent()
          && !own.root().archive().isFolder();
    }
    ModuleInfo module = own.descriptor().get();
    return merge
            .map(Merge::inputs)
            .filter(inputs -> isLeftOver(module, inputs, application))
            .isEmpty()
        && describes(module, own);
  }

  /** Whether it is a dependency's, or requires a dependency that was merged into the same jar. */
  private static boolean isLeftOver(ModuleInfo module, Launch inputs, Application application) {
    for (Jar input : inputs.application().jars()) {
      if (input.isOwn() || application.jars().contains(input)) {
        continue;
      }
      String name = input.descriptor().orElseGet(() -> AutomaticModule.of(input)).name();
      if (name.equals(module.name())
          || module.requires().stream()
              .anyMatch(one -> !one.optional() && one.module().equals(name))) {
        return true;
      }
    }
    return false;
  }

  /** A merge adds packages that the descriptor does not list, and relocation takes some away. */
  private static boolean describes(ModuleInfo module, Jar jar) {
    if (!module.packages().isEmpty()) {
      return module.packages().containsAll(jar.packages());
    }
    return jar.packages().containsAll(module.exports().keySet()) && !hasStrangers(module, jar);
  }

  /** Whether the jar starts or holds the classes of makers that the descriptor knows nothing of. */
  private static boolean hasStrangers(ModuleInfo module, Jar jar) {
    Set<String> known =
        module.exports().keySet().stream().map(OwnModule::makerOf).collect(Collectors.toSet());
    // Unless the module is named after its packages, only many makers tell of a merge.
    if (!known.contains(makerOf(module.name())) && (known.isEmpty() || !jar.seemsMerged())) {
      return false;
    }
    return jar.root()
            .attribute("Main-Class")
            .filter(main -> !known.contains(makerOf(main)))
            .isPresent()
        || jar.packages().stream()
                .map(OwnModule::makerOf)
                .distinct()
                .filter(other -> !known.contains(other))
                .count()
            > 1;
  }

  private static String makerOf(String name) {
    return MAKER.matcher(name).replaceFirst("$1");
  }
}
