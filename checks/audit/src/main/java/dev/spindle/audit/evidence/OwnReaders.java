package dev.spindle.audit.evidence;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.CodeBase;
import dev.spindle.audit.classfile.LoadSearch;
import dev.spindle.audit.classfile.OwnReader;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** The code in sight that reads service files by itself, and the services that it can be given. */
public final class OwnReaders {
  /** Their readers are often out of sight: in a server, or behind a marker that services extend. */
  private static final Set<String> KNOWN =
      Set.of(
          "io.dropwizard.jackson.Discoverable",
          "jakarta.ws.rs.ext.Providers",
          "javax.ws.rs.ext.Providers",
          "jakarta.xml.bind.JAXBContext",
          "javax.xml.bind.JAXBContext",
          "org.apache.commons.logging.LogFactory",
          "org.codehaus.groovy.runtime.ExtensionModule",
          "org.xmlpull.v1.XmlPullParserFactory");

  private final CodeBase code;
  private final BiPredicate<String, String> ofOneLibrary;
  private final List<Sink> sinks;
  private final Set<String> given = new HashSet<>();

  /** The classes behind which the way to a reader cannot be followed. */
  private final Set<String> open = new HashSet<>();

  /**
   * {@code candidates} are the classes that have a path in {@code META-INF/services} as a constant.
   */
  public OwnReaders(
      CodeBase code, Collection<String> candidates, BiPredicate<String, String> ofOneLibrary) {
    this.code = code;
    this.ofOneLibrary = ofOneLibrary;
    ServiceUses direct = ServiceUses.none();
    candidates.stream()
        .filter(this::reads)
        .forEach(name -> code.from(name, OwnReader::in).ifPresent(direct::addAll));
    ServiceUses all = new LoadSearch(code).follow(direct);
    sinks = all.sinks().toList();
    all.uses().forEach(use -> given.add(use.service()));
    open.addAll(all.untold());
    all.helpers().forEach(sink -> open.add(sink.ownerName()));
  }

  /** Takes a service with its supertypes. */
  public static boolean isKnownFor(Collection<String> types) {
    return !Collections.disjoint(KNOWN, types);
  }

  /** The class may leave the opening to one that it calls, or to its callers. */
  private boolean reads(String name) {
    return !code.from(name, OwnReader::isProcessor).orElse(true)
        && (code.from(name, ClassBytes::namedClasses).orElse(Set.of()).stream()
                .anyMatch(other -> code.from(other, OwnReader::opensResources).orElse(false))
            || code.fromThoseNaming(Set.of(name), OwnReader::opensResources)
                .anyMatch(opens -> opens));
  }

  /**
   * Where its argument cannot be followed, a reader can be given the services of its own library,
   * and those that this library or the reader's users name.
   */
  public boolean canBeGiven(String service) {
    if (given.contains(service) || isNearReader(service)) {
      return true;
    }
    return !open.isEmpty()
        && code.fromThoseNaming(
                Set.of(service),
                bytes ->
                    (isNearReader(bytes.name())
                            || !Collections.disjoint(bytes.namedClasses(), open))
                        && !OwnReader.receiversOf(bytes, service).isEmpty())
            .anyMatch(near -> near);
  }

  /** Whether the very name is seen to reach a reader. It need not be a class's. */
  public boolean isGiven(String name) {
    return given.contains(name);
  }

  /** Whether the way from this class to a reader cannot be followed. */
  public boolean isOpenAt(String name) {
    return open.contains(name);
  }

  /** The parameters through which other code can give a reader a service. */
  public List<Sink> sinks() {
    return sinks;
  }

  private boolean isNearReader(String name) {
    return open.stream().anyMatch(reader -> ofOneLibrary.test(reader, name));
  }
}
