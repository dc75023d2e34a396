package dev.spindle.audit.application;

import dev.spindle.audit.classfile.AnnotatedProvider;
import dev.spindle.audit.classfile.Definition;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.NameIndex;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.path.Root;
import dev.spindle.audit.path.Scope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What one element of the path says about services. A folder counts as a jar here. */
public final class Jar {
  /** A library often brings the API of another maker along. */
  private static final int MAX_MAKERS_OF_A_LIBRARY = 3;

  private static final int MIN_CLASSES_OF_A_MERGE = 200;

  final Set<String> packages = new HashSet<>();
  final Map<String, ServiceFile> serviceFiles = new TreeMap<>();
  final Map<String, List<ServiceFile>> copies = new TreeMap<>();
  final Map<String, ServiceFile> strayFiles = new TreeMap<>();
  final List<AnnotatedProvider> annotated = new ArrayList<>();
  final List<Definition> definitions = new ArrayList<>();
  final ServiceUses loads = ServiceUses.none();
  final List<String> readers = new ArrayList<>();
  final NameIndex index = new NameIndex();
  final List<String> mainClasses = new ArrayList<>();
  final List<Gap> gaps = new ArrayList<>();
  final Set<String> unopened = new TreeSet<>();
  final Set<String> signatureFiles = new TreeSet<>();
  int classCount;

  /** That of its last class, which stands for all. */
  int release;

  Optional<ModuleInfo> descriptor = Optional.empty();

  private final Root root;
  private long makers;

  Jar(Root root) {
    this.root = root;
  }

  public Root root() {
    return root;
  }

  public String name() {
    return root.name();
  }

  public boolean isOwn() {
    return root.isOwn();
  }

  public Scope scope() {
    return root.placement().scope();
  }

  /** Whether it is large, and has the packages of many makers. */
  public boolean seemsMerged() {
    if (makers == 0 && classCount >= MIN_CLASSES_OF_A_MERGE) {
      makers = packages.stream().map(name -> Names.makerOf(name + ".X")).distinct().count();
    }
    return makers > MAX_MAKERS_OF_A_LIBRARY;
  }

  /** Those that have a class. */
  public Set<String> packages() {
    return packages;
  }

  /** The files of {@code META-INF/services}, by name. */
  public Map<String, ServiceFile> serviceFiles() {
    return serviceFiles;
  }

  /** All copies of each service file that the archive holds more than once. */
  public Map<String, List<ServiceFile>> copies() {
    return copies;
  }

  /** Files elsewhere that may be meant as service files, by their entry in the archive. */
  public Map<String, ServiceFile> strayFiles() {
    return strayFiles;
  }

  public List<AnnotatedProvider> annotated() {
    return annotated;
  }

  public List<Definition> definitions() {
    return definitions;
  }

  /** The calls of ServiceLoader and {@code addUses} that name their service on the spot. */
  public List<ServiceUses.Use> uses() {
    return loads.uses();
  }

  /** The same, with the parameters and fields through which other such calls get their service. */
  public ServiceUses loads() {
    return loads;
  }

  /** The classes that may read service files by themselves. */
  public List<String> readers() {
    return readers;
  }

  /** At least the classes that name one of these. */
  public List<String> mayName(Set<String> classes) {
    BitSet numbers = index.naming(classes);
    List<String> names = new ArrayList<>();
    Iterator<String> all = root.classNames().limit(numbers.length()).iterator();
    for (int number = 0; all.hasNext(); number++) {
      String name = all.next();
      if (numbers.get(number)) {
        names.add(name);
      }
    }
    return names;
  }

  public Set<String> signatureFiles() {
    return signatureFiles;
  }

  public List<Gap> gaps() {
    return gaps;
  }

  public Optional<ModuleInfo> descriptor() {
    return descriptor;
  }

  /** Those with a main method. Only the user's own classes are asked. */
  public List<String> mainClasses() {
    return mainClasses;
  }
}
