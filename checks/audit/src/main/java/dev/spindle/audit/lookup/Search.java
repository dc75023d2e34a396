package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.archive.Place;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.servicefiles.Printable;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One run of ServiceLoader for one service, by a caller that goes on after each error. */
public final class Search {
  private final Launch launch;
  private final Classes classes;
  private final ProviderJudge judge;
  private final String service;
  private final List<Provider> providers = new ArrayList<>();
  private final List<Registration> failures = new ArrayList<>();
  private final Set<String> registered = new HashSet<>();
  private final Set<String> ofJdk = new HashSet<>();
  private final Set<String> listed = new HashSet<>();

  /** {@code jars} are those that mention the service, in search order. */
  Search(Launch launch, String service, List<Jar> jars) {
    this.launch = launch;
    this.classes = launch.classes();
    this.judge = new ProviderJudge(classes, launch.application().release());
    this.service = service;
    for (Jar jar : jars) {
      launch.modules().moduleOf(jar).ifPresent(module -> searchModule(jar, module));
    }
    for (ModuleInfo module : launch.application().jdk().modules()) {
      for (String name : module.providersOf(service)) {
        providers.add(new Provider(name, module.name(), Optional.empty()));
        ofJdk.add(name);
      }
    }
    // A module's files are read too, although none of its own classes is taken from them.
    for (Jar jar : jars) {
      ServiceFile file = jar.serviceFiles().get(service);
      if (file != null) {
        searchFile(jar, file);
      }
    }
  }

  /** In the order in which they are returned. */
  public List<Provider> providers() {
    return providers;
  }

  /** The registrations on which it throws. */
  public List<Registration> failures() {
    return failures;
  }

  /** The classes that are registered in the way that counts on this path, to any effect or none. */
  public Set<String> registered() {
    return registered;
  }

  /** The classes that any service file lists. */
  public Set<String> listed() {
    return listed;
  }

  private void searchModule(Jar jar, ModuleInfo module) {
    boolean declared = !module.automatic();
    for (String name : module.providersOf(service)) {
      registered.add(name);
      Optional<ClassFile> provider =
          jar.root().hasClass(name) ? classes.find(name) : Optional.empty();
      Optional<Defect> defect =
          provider.isPresent()
              ? judge.judge(service, provider.get(), Optional.of(module))
              : Optional.of(ProviderJudge.missing(name));
      // What is wrong with an automatic module's file is found when that is read as a file.
      if (declared || (provider.isPresent() && ServiceFileFormat.isClassName(name))) {
        add(new Registration(service, name, jar, placeOf(name, jar, declared), declared, defect));
      }
    }
  }

  private Place placeOf(String name, Jar jar, boolean declared) {
    ServiceFile file = jar.serviceFiles().get(service);
    if (declared || file == null) {
      return jar.root().placeOfClass("module-info");
    }
    return file.placeOf(name);
  }

  private void searchFile(Jar jar, ServiceFile file) {
    List<String> fresh = new ArrayList<>();
    boolean utf16 = ServiceFileFormat.utf16Of(file.raw()).isPresent();
    for (String entry : file.entries()) {
      // The zeros of UTF-16 can pass for parts of a name, which is then merely not found.
      if (!ServiceFileFormat.isClassName(entry) || (utf16 && entry.contains("\0"))) {
        // The lines before it are dropped. From JDK 9 on they still count as seen in a later file.
        if (!hasModules()) {
          fresh.forEach(listed::remove);
        }
        Defect defect = new Defect(Defect.Kind.MALFORMED, whyMalformed(entry, utf16), entry);
        add(new Registration(service, entry, jar, file.placeOf(entry), false, Optional.of(defect)));
        ServiceFileFormat.parse(file.text().replace("\uFEFF", ""))
            .forEach(line -> registered.add(line.entry()));
        return;
      }
      if (listed.add(entry)) {
        fresh.add(entry);
      }
    }
    fresh.forEach(entry -> searchEntry(jar, file.placeOf(entry), entry));
  }

  private boolean hasModules() {
    return launch.application().release() >= Jdk.FIRST_MODULAR_RELEASE;
  }

  private void searchEntry(Jar jar, Place place, String name) {
    Optional<ClassFile> provider = classes.find(name);
    Optional<Defect> defect;
    // No entry has a use for a class that a later JDK adds, so there it is taken for a slip.
    boolean unseenInJdk =
        provider.isEmpty()
            && launch.application().release() < Jdk.RELEASE
            && launch.application().jdk().mayHaveUnseen(name);
    if (ofJdk.contains(name) || (unseenInJdk && hasModules())) {
      return;
    }
    if (provider.isEmpty()) {
      defect = Optional.of(ProviderJudge.missing(name)).filter(unused -> !unseenInJdk);
    } else if ((hasModules() && classes.isInJdk(name))
        || classes.jarOf(name).flatMap(launch.modules()::moduleOf).isPresent()) {
      defect = judge.loading(name, classes.mayExist(service));
      if (defect.isEmpty()) {
        return;
      }
    } else {
      defect =
          judge
              .judge(service, provider.get(), Optional.empty())
              .filter(unused -> !isAmbiguous(name));
    }
    registered.add(name);
    add(new Registration(service, name, jar, place, false, defect));
  }

  /**
   * A distribution can hold several versions of a class, of which the audit cannot tell the right
   * one.
   */
  private boolean isAmbiguous(String provider) {
    return !launch.application().isOneClassPath()
        && classes.ancestryOf(provider).names().stream().anyMatch(classes::isInSeveralJars);
  }

  private void add(Registration registration) {
    if (registration.defect().isPresent()) {
      failures.add(registration);
    } else {
      providers.add(Provider.of(registration));
    }
  }

  private static String whyMalformed(String entry, boolean utf16) {
    if (utf16) {
      return "the file is UTF-16 and is read as UTF-8";
    }
    if (entry.startsWith("\uFEFF")) {
      return "the line starts with a byte-order mark";
    }
    return entry.contains("\uFFFD")
        ? "the entry is in a legacy code page and is read as UTF-8"
        : Printable.quote(entry) + " is not a class name";
  }
}
