package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.diagnosis.Absence;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.MeantService;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.diagnosis.Unjudged;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.Defect;
import dev.spindle.audit.lookup.Defect.Kind;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

@ServiceProvider
public final class ProviderUnusable implements Rule {
  private static final Set<Kind> FOR_ANY_READER =
      Set.of(Kind.DAMAGED, Kind.TOO_NEW, Kind.MISSING_SUPERTYPE);

  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "ServiceLoader would reject a service file or a provider's class";
  }

  @Override
  public boolean judgesBothPaths() {
    return true;
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    for (Registration at : launch.failures().toList()) {
      Defect defect = at.defect().orElseThrow();
      if (defect.kind() == Kind.MISSING) {
        continue;
      }
      Evidence evidence = launch.readership().of(at.service());
      boolean ownReader = evidence == Evidence.OWN_READER;
      // Libraries register providers for optional dependencies, and their loaders mostly allow for
      // that.
      boolean optional =
          defect.kind() == Kind.MISSING_IN_CODE
              && launch.merge().isEmpty()
              && !launch.application().isUsersWork(at.jar(), at.provider());
      if (Unjudged.covers(launch, at)
          || (ownReader && !FOR_ANY_READER.contains(defect.kind()))
          || (optional && !launch.readership().isAsked(at.service()))) {
        continue;
      }
      boolean unproven = mayBeInDependency(launch, defect);
      if (unproven && !launch.isActual()) {
        continue;
      }
      String cause = defect.cause();
      faults.accept(
          Fault.of(
                  at,
                  "%s, so %s"
                      .formatted(
                          cause.matches("(?s)(the|a|what) .*")
                              ? Character.toUpperCase(cause.charAt(0)) + cause.substring(1)
                              : cause,
                          ownReader ? Cures.failsOwnReader(at.service()) : consequence(at, defect)),
                  cure(launch, at, defect))
              .harmlessIf(!launch.modules().isInUse(at.jar()) || isOtherConvention(launch, at))
              .doubtfulIf(unproven || ownReader || optional || mayBeOffThePath(launch, defect)));
    }
  }

  /** Whether a library that has dependencies was named without them, and lacks a foreign class. */
  private static boolean mayBeInDependency(Launch launch, Defect defect) {
    Jar own = launch.application().own();
    return defect.needsAbsentClass()
        && Unjudged.isAlone(launch)
        && !own.packages().contains(Names.packageOf(defect.culprit()))
        && (defect.kind() == Kind.MISSING_IN_SIGNATURE
            || Unjudged.isDeclaredDependency(launch, own, defect.culprit()));
  }

  /** A distribution has optional parts, which its users complete or run on a later JDK. */
  private static boolean mayBeOffThePath(Launch launch, Defect defect) {
    return (defect.needsAbsentClass() || defect.kind() == Kind.TOO_NEW)
        && !launch.application().isOneClassPath();
  }

  /** A library's service that nothing is seen to load, and of which no entry would work. */
  private static boolean isOtherConvention(Launch launch, Registration at) {
    return !launch.isLoaded(at.service())
        && launch.classes().jarOf(at.service()).filter(jar -> !jar.isOwn()).isPresent()
        && launch.search(at.service()).providers().isEmpty()
        && launch.search(at.service()).failures().size() > 1
        && launch.search(at.service()).failures().stream()
            .allMatch(other -> other.defect().orElseThrow().isOfForm());
  }

  private static String consequence(Registration at, Defect defect) {
    return switch (defect.kind()) {
      case MALFORMED -> Cures.throwsOn(at.service()) + ", and use no entry of the file";
      case DAMAGED, TOO_NEW, MISSING_SUPERTYPE, MISSING_IN_SIGNATURE, MISSING_IN_CODE ->
          "ServiceLoader will throw an Error when it loads " + at.service();
      default -> Cures.throwsOn(at.service());
    };
  }

  private static String cure(Launch launch, Registration at, Defect defect) {
    boolean merged = launch.merge().isPresent();
    return switch (defect.kind()) {
      case MALFORMED ->
          Absence.spelling(launch, at)
              .map(name -> "Write " + name)
              .orElse(
                  "Write one binary class name on each line, and save the file as UTF-8 without a byte-order mark");
      case TOO_NEW ->
          "Compile it with --release %d, or state the JDK that the application runs on with the audit's --release"
              .formatted(launch.application().release());
      case MISSING_SUPERTYPE, MISSING_IN_SIGNATURE -> cureMissing(launch, at, defect.culprit());
      case MISSING_IN_CODE ->
          cureMissing(launch, at, defect.culprit())
              + ". If it is optional, use it only in another class, behind a test for it";
      case WRONG_TYPE ->
          new MeantService(launch)
              .byName(at.service(), defect.culprit())
              .map(meant -> "Register it for %s, which it implements".formatted(meant))
              .orElse("Make it implement the service, or remove the registration");
      case NOT_CONSTRUCTIBLE ->
          "Make it a public class, not abstract, with a public constructor without parameters"
              + (merged && new Cures(launch, at.jar()).mayBeProGuard()
                  ? ". If a shrinker changed it, " + Cures.KEEP_RULES
                  : "");
      default -> "Build or fetch the jar again";
    };
  }

  private static String cureMissing(Launch launch, Registration at, String type) {
    if (type.matches("(java|jdk)\\..*")) {
      return "JDK %d has no %s. Do without it, or state the JDK that the application runs on with the audit's --release"
          .formatted(launch.application().release(), type);
    }
    Optional<Jar> input = launch.merge().flatMap(merge -> merge.inputs().classes().jarOf(type));
    String jar = input.map(Jar::name).orElse("the jar that has " + type);
    return switch (launch.application().packaging()) {
      case SPRING_BOOT, EXECUTABLE_WAR ->
          "Package %s: take it out of the repackage goal's excludes and excludeGroupIds, and give it the scope compile or runtime"
              .formatted(jar);
      case WAR ->
          "Put %s into WEB-INF/lib, with the scope compile or runtime. If the container supplies it, name it as a further PATH"
              .formatted(jar);
      case QUARKUS -> "Add %s to the application, with the scope compile or runtime".formatted(jar);
      case DISTRIBUTION, ENTERPRISE, ANDROID ->
          "Ship %s, or name it as a further PATH if it is supplied where this runs".formatted(jar);
      case PLAIN ->
          input.isPresent()
              ? Cures.join(
                  "Package %s, which has it".formatted(jar),
                  new Cures(launch, at.jar()).keep(input))
              : "Add %s to the application, with the scope compile or runtime, and name it as a PATH"
                  .formatted(jar);
    };
  }
}
