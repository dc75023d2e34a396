package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.LoadSearch;
import dev.spindle.audit.classfile.Need;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Follows a service's class through parameters and fields to ServiceLoader. */
public final class HelperCalls {
  private HelperCalls() {}

  /** All of the jar's uses, those that name their service on the spot included. */
  public static List<ServiceUses.Use> usesIn(Jar jar) {
    return new LoadSearch(new JarCode(List.of(jar))).follow(jar.loads()).uses();
  }

  public static List<ServiceUses.Use> needingDirective(Jar jar) {
    return new LoadSearch(new JarCode(List.of(jar))).needingDirective(jar.loads());
  }

  /** The same, with those that the library makes for the classes of other jars. */
  public static List<ServiceUses.Use> needingDirectiveOf(Jar library, List<Jar> users) {
    return new LoadSearch(new JarCode(Stream.concat(Stream.of(library), users.stream()).toList()))
        .needingDirective(library.loads()).stream()
            .filter(use -> use.purpose() == Sink.Purpose.LOAD)
            .toList();
  }

  /** The loads in all jars whose need is wanted, through helpers in any of them. */
  public static List<ServiceUses.Use> loadsIn(Launch launch, Predicate<Need> wanted) {
    ServiceUses direct = ServiceUses.none();
    launch.jars().forEach(jar -> direct.addAll(jar.loads()));
    direct
        .helpers()
        .removeIf(sink -> sink.purpose() != Sink.Purpose.LOAD || !wanted.test(sink.need()));
    return new LoadSearch(launch.code())
        .follow(direct).uses().stream()
            .filter(use -> use.purpose() == Sink.Purpose.LOAD && wanted.test(use.need()))
            .toList();
  }
}
