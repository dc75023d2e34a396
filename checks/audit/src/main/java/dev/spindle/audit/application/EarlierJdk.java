package dev.spindle.audit.application;

import dev.spindle.audit.application.EarlierApis.Version;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A release whose API the audit's JDK describes. Its internal classes are known only by name. */
final class EarlierJdk implements Jdk {
  static final int LAST_WITH_JAVA_EE = 10;

  private static final String DESCRIPTOR = "module-info";

  /** From 9 on, only a flag or a {@code requires} adds these. */
  private static final Pattern OF_JAVA_EE =
      Pattern.compile(
          "(java|jdk)\\.(activation|corba|transaction|se\\.ee|xml\\.(bind|ws|ws\\.annotation))");

  /** The packages of JDKs that are no API. Libraries use com.sun too, as Jersey and JNA do. */
  private static final Pattern INTERNAL =
      Pattern.compile(
          "(sun|jdk(?!\\.nashorn\\.api\\.(scripting|tree))|com\\.(sun|oracle)\\..*\\binternal|org\\.jcp\\.xml\\.dsig\\.internal|org\\.omg\\.stub"
              + "|com\\.oracle\\.net|com\\.sun\\.(awt|beans|corba\\.se|crypto|demo|imageio|java|jmx|jndi|media\\.sound|net\\.ssl|nio|org|rmi|rowset|security|tracing)"
              + "|com\\.sun\\.tools\\.(attach|classfile|corba|doclets|doclint|example|extcheck|hat|java[chp]|javadoc|jconsole|jdeprscan|jdeps|jdi|script|sjavac))\\..*");

  /** What javac's description of 8 leaves out: tools.jar, and what some vendors add. */
  private static final Pattern UNDESCRIBED_OF_8 =
      Pattern.compile(
          "(javax\\.smartcardio|javafx|com\\.sun\\.(javafx|activation\\.registries|jarsigner|javadoc|jdi|source)|org\\.w3c\\.dom\\.(css|html|ranges|stylesheets|traversal|views|xpath))\\..*");

  /** A maintenance release added these, and the description in some later JDKs lacks them. */
  private static final Pattern ADDED_TO_17 =
      Pattern.compile("javax\\.crypto\\.(KEM.*|DecapsulateException)");

  private final int release;
  private final RunningJdk running;
  private final Predicate<String> wanted;
  private final EarlierApis apis = EarlierApis.OF_THIS_JDK;
  private final Map<String, String> modulesByPackage = new HashMap<>();
  private final List<ModuleInfo> modules = new ArrayList<>();
  private final List<ModuleInfo> onRequest = new ArrayList<>();

  EarlierJdk(int release, RunningJdk running, Predicate<String> wanted) {
    this.release = release;
    this.running = running;
    this.wanted = wanted;
    for (Version one : apis.allIn(release)) {
      if (!one.name().equals(DESCRIPTOR) && isResolved(one.module())) {
        modulesByPackage.put(Names.packageOf(one.name()), one.module());
      }
    }
    Map<String, ModuleInfo> described = new TreeMap<>();
    for (Version one : apis.allIn(Math.max(release, FIRST_MODULAR_RELEASE))) {
      if (one.name().equals(DESCRIPTOR) && wanted.test(one.module())) {
        described.put(one.module(), read(one));
      }
    }
    // Only the running JDK tells the modules that export nothing, and those have most providers.
    Set<String> exporting = Set.copyOf(modulesByPackage.values());
    running.modules().stream()
        .filter(module -> exporting.contains(module.name()) || !hasApi(module))
        .map(module -> withExportsOf(described.getOrDefault(module.name(), module), module))
        .forEach(modules::add);
    onRequest.addAll(running.onRequest());
    described.values().stream()
        .filter(module -> !running.has(module.name()))
        .forEach(module -> (exporting.contains(module.name()) ? modules : onRequest).add(module));
  }

  private static ModuleInfo withExportsOf(ModuleInfo then, ModuleInfo today) {
    Set<String> packages = new HashSet<>(today.packages());
    today.exports().keySet().forEach(packages::remove);
    packages.addAll(then.exports().keySet());
    return new ModuleInfo(
        today.name(),
        false,
        today.requires(),
        then.exports(),
        today.uses(),
        today.provides(),
        packages,
        false);
  }

  private boolean isResolved(String module) {
    return wanted.test(module)
        && (release < FIRST_MODULAR_RELEASE
            || !(OF_JAVA_EE.matcher(module).matches() || module.startsWith("jdk.incubator.")));
  }

  private static boolean hasApi(ModuleInfo module) {
    return !module.name().startsWith("jdk.unsupported")
        && module.exports().values().stream().anyMatch(Set::isEmpty);
  }

  private ModuleInfo read(Version descriptor) {
    try {
      return ModuleInfo.read(apis.read(descriptor));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<ModuleInfo> modules() {
    return modules;
  }

  @Override
  public List<ModuleInfo> onRequest() {
    return onRequest;
  }

  /** Before modules, a jar could add classes to a package of the JDK. */
  @Override
  public Optional<String> moduleOf(String className) {
    return release < FIRST_MODULAR_RELEASE
        ? find(className).map(Version::module)
        : Optional.ofNullable(modulesByPackage.get(Names.packageOf(className)));
  }

  private Optional<Version> find(String name) {
    return apis.find(name, release)
        .filter(one -> !name.equals(DESCRIPTOR) && isResolved(one.module()));
  }

  @Override
  public Optional<ClassBytes> readClass(String name) throws IOException {
    Optional<Version> found = find(name);
    return found.isPresent() ? Optional.of(apis.read(found.get())) : Optional.empty();
  }

  @Override
  public boolean mayHaveUnseen(String name) {
    return apis.find(name, release).isPresent()
        || INTERNAL.matcher(name).matches()
        || (release < FIRST_MODULAR_RELEASE && UNDESCRIBED_OF_8.matcher(name).matches())
        || (release == 17 && ADDED_TO_17.matcher(name).matches())
        || isLeftOutOfEveryApi(name);
  }

  /** One that is not public, or that is in a package of the API only on some platforms. */
  private boolean isLeftOutOfEveryApi(String name) {
    try {
      Optional<ClassBytes> today = running.readClass(name);
      return today.isPresent()
          && (!running.exports(name)
              || !ClassFile.read(today.get()).isPublic()
              || (running.providesBy(name) && !apis.anyHas(name)));
    } catch (IOException unreadable) {
      return true;
    }
  }

  @Override
  public boolean isPresumed(String name) {
    return false;
  }
}
