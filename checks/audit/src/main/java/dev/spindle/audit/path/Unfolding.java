package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.classfile.ClassBytes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns one archive into the elements of class paths: its top, and the code that it holds. */
final class Unfolding {
  private final Elements elements;
  private final Function<Archive, Ownership> ownerOfMember;

  /** {@code ownerOfMember} answers for a jar or folder whose place does not tell whose it is. */
  Unfolding(Elements elements, Function<Archive, Ownership> ownerOfMember) {
    this.elements = elements;
    this.ownerOfMember = ownerOfMember;
  }

  /** Adds the user's own archive, and returns the scope that its dependencies join. */
  Scope addOwn(Archive archive, Map<String, String> manifest) {
    Packaging layout = Packaging.of(archive, manifest);
    if (layout.hasFolders()) {
      return addApplication(archive, manifest, layout, Optional.empty());
    }
    Parts parts = new Parts(archive, entry -> true);
    // The JVM takes a jar or a class folder as it is. Any other archive is there to be unpacked.
    boolean unfolds =
        isMostlyParts(archive, manifest, parts, !isJar(archive, manifest) && !archive.isFolder());
    boolean collection = unfolds && (parts.topClasses() == 0 || !isJar(archive, manifest));
    Scope scope =
        new Scope(Optional.empty(), collection ? Packaging.ofCollection(archive) : Packaging.PLAIN);
    add(
        archive,
        manifest,
        Optional.of(parts).filter(unused -> unfolds),
        new Placement(Ownership.OWN, scope));
    return scope;
  }

  private static boolean isMostlyParts(
      Archive archive, Map<String, String> manifest, Parts parts, boolean isWrapping) {
    return !parts.isEmpty()
        && (isWrapping
            || (manifest.containsKey("Bundle-ClassPath")
                && !archive.isFolder()
                && !parts.archives().isEmpty())
            || (parts.topClasses() == 0 && !parts.archives().isEmpty())
            || parts.outnumber(parts.topClasses()));
  }

  private static boolean isJar(Archive archive, Map<String, String> manifest) {
    return !archive.isFolder()
        && (Packaging.nameOf(archive).endsWith(".jar") || manifest.containsKey("Main-Class"));
  }

  private void add(
      Archive archive,
      Map<String, String> manifest,
      Optional<Parts> unfolded,
      Placement placement) {
    if (unfolded.isEmpty()) {
      elements.add(archive, "", entry -> true, manifest, placement);
      return;
    }
    Parts parts = unfolded.get();
    if (archive
        .names()
        .anyMatch(
            entry ->
                (Elements.isContent(entry) || TarFiles.holdsCode(archive, entry))
                    && parts.isAtTop(entry))) {
      elements.add(archive, "", parts::isAtTop, manifest, placement);
    }
    boolean joined =
        parts.topClasses() == 0
            || !isJar(archive, manifest)
            || manifest.containsKey("Bundle-ClassPath")
            || makesClassLoaders(archive, parts);
    Scope scope =
        joined
            ? placement.scope()
            : new Scope(Optional.of(placement.scope()), Packaging.DISTRIBUTION);
    // To a program that cannot load them, they may be mere data.
    boolean mayBeData = !joined && manifest.containsKey("Main-Class");
    (mayBeData ? new Unfolding(elements, member -> Ownership.DEPENDENCY) : this)
        .addParts(archive, parts, scope);
  }

  /** Without a class loader of their own, the classes at a jar's top cannot see what it holds. */
  private static boolean makesClassLoaders(Archive archive, Parts parts) {
    return archive
        .names()
        .filter(entry -> entry.endsWith(".class") && parts.isAtTop(entry))
        .anyMatch(
            entry -> {
              try {
                return new ClassBytes(archive.read(entry, Limit.CLASS_FILE)).makesClassLoaders();
              } catch (IOException reportedByTheScan) {
                return false;
              }
            });
  }

  private void addParts(Archive archive, Parts parts, Scope scope) {
    parts.folders().forEach(folder -> addMember(elements.keep(folder), scope, ""));
    for (String name : parts.archives()) {
      String shelf = archive.place(name.substring(0, name.lastIndexOf('/') + 1)).toString();
      elements.openNested(archive, name).ifPresent(member -> addMember(member, scope, shelf));
    }
  }

  private void addMember(Archive member, Scope scope, String shelf) {
    Ownership ownership = ownerOfMember.apply(member);
    Map<String, String> manifest = Manifests.read(member, ownership != Ownership.OWN);
    Packaging layout = Packaging.of(member, manifest);
    if (layout.hasFolders()) {
      addApplication(member, manifest, layout, Optional.of(scope));
      return;
    }
    Parts parts = new Parts(member, entry -> true);
    Optional<Parts> unfolded =
        Optional.of(parts)
            .filter(unused -> isMostlyParts(member, manifest, parts, !isJar(member, manifest)));
    Packaging kind = unfolded.isPresent() ? Packaging.ofCollection(member) : Packaging.DISTRIBUTION;
    add(
        member,
        manifest,
        unfolded,
        new Placement(
            ownership,
            kind == Packaging.DISTRIBUTION ? scope : new Scope(Optional.of(scope), kind),
            false,
            shelf));
  }

  private Scope addApplication(
      Archive archive, Map<String, String> manifest, Packaging layout, Optional<Scope> parent) {
    Scope scope = new Scope(parent, layout);
    Map<String, Archive> libraries = new LinkedHashMap<>();
    for (String name : layout.libraries(archive)) {
      elements.openNested(archive, name).ifPresent(library -> libraries.put(name, library));
    }
    Parts parts = new Parts(archive, entry -> !layout.holds(entry));
    boolean unfolds =
        !parts.isEmpty()
            && parts.outnumber(
                archive.count() + libraries.values().stream().mapToLong(Archive::count).sum());
    String classes = layout.classes();
    Predicate<String> atTop = entry -> !layout.holds(entry) && (!unfolds || parts.isAtTop(entry));
    // The launcher's own class path is the archive's top, and is searched first.
    boolean launched = layout != Packaging.WAR;
    if (launched) {
      elements.add(archive, "", atTop, manifest, new Placement(Ownership.OWN, scope));
    }
    elements.add(
        archive,
        classes,
        entry -> entry.startsWith(classes) || (!launched && atTop.test(entry)),
        manifest,
        new Placement(Ownership.OWN, scope, true, ""));
    for (Archive library : libraries.values()) {
      elements.addWhole(library, new Placement(Ownership.DEPENDENCY, scope, true, ""));
    }
    if (unfolds) {
      addParts(archive, parts, new Scope(Optional.of(scope), layout));
    }
    return scope;
  }
}
