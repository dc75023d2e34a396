package dev.spindle.audit.application;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The JDK that runs the audit. */
final class RunningJdk implements Jdk {
  private final Map<String, Module> byPackage = new HashMap<>();
  private final List<ModuleInfo> modules = new ArrayList<>();
  private final List<ModuleInfo> onRequest = new ArrayList<>();

  /** Takes the JDK's modules, as far as they are wanted. */
  RunningJdk(Predicate<String> wanted) {
    List<Module> present = new ArrayList<>();
    for (ModuleReference reference : ModuleFinder.ofSystem().findAll()) {
      ModuleDescriptor descriptor = reference.descriptor();
      if (wanted.test(descriptor.name())) {
        ModuleLayer.boot()
            .findModule(descriptor.name())
            .ifPresentOrElse(present::add, () -> onRequest.add(ModuleInfo.of(descriptor)));
      }
    }
    present.sort(Comparator.comparingInt(RunningJdk::rank).thenComparing(Module::getName));
    for (Module module : present) {
      modules.add(ModuleInfo.of(module.getDescriptor()));
      module.getPackages().forEach(name -> byPackage.put(name, module));
    }
  }

  /** ServiceLoader asks the application's class loader, then its parent, then the JVM's own. */
  private static int rank(Module module) {
    ClassLoader loader = module.getClassLoader();
    return loader == null ? 2 : loader.equals(ClassLoader.getPlatformClassLoader()) ? 1 : 0;
  }

  @Override
  public List<ModuleInfo> onRequest() {
    return onRequest;
  }

  @Override
  public List<ModuleInfo> modules() {
    return modules;
  }

  boolean has(String module) {
    return Stream.concat(modules.stream(), onRequest.stream())
        .anyMatch(one -> one.name().equals(module));
  }

  boolean exports(String className) {
    String packageName = Names.packageOf(className);
    Module module = byPackage.get(packageName);
    return module != null
        && module.getDescriptor().exports().stream()
            .anyMatch(one -> !one.isQualified() && one.source().equals(packageName));
  }

  boolean providesBy(String className) {
    return modules.stream()
        .flatMap(module -> module.provides().values().stream())
        .anyMatch(providers -> providers.contains(className));
  }

  @Override
  public Optional<String> moduleOf(String className) {
    return Optional.ofNullable(byPackage.get(Names.packageOf(className))).map(Module::getName);
  }

  @Override
  public Optional<ClassBytes> readClass(String name) throws IOException {
    Module module = byPackage.get(Names.packageOf(name));
    try (InputStream in = module == null ? null : module.getResourceAsStream(Names.fileOf(name))) {
      return in == null ? Optional.empty() : Optional.of(ClassBytes.ofJdk(in.readAllBytes()));
    } catch (InvalidPathException noSuchClass) {
      return Optional.empty();
    }
  }
}
