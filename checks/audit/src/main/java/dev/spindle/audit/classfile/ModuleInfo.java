package dev.spindle.audit.classfile;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ModuleExportNode;
import org.objectweb.asm.tree.ModuleNode;
import org.objectweb.asm.tree.ModuleProvideNode;
import org.objectweb.asm.tree.ModuleRequireNode;

/**
 * A module's descriptor. The JDK's own reader would refuse the very faults that the audit explains.
 *
 * @param exports for each package, the modules that it is for; none if it is for all
 * @param packages as the descriptor lists them; none if it does not
 */
public record ModuleInfo(
    String name,
    boolean automatic,
    List<Requires> requires,
    Map<String, Set<String>> exports,
    Set<String> uses,
    Map<String, List<String>> provides,
    Set<String> packages,
    boolean hasMainClass) {

  public record Requires(String module, boolean optional, boolean transitive) {}

  public static ModuleInfo read(ClassBytes bytes) throws IOException {
    return bytes.fromOutline(node -> of(node.module));
  }

  private static ModuleInfo of(ModuleNode node) {
    List<Requires> requires = new ArrayList<>();
    for (ModuleRequireNode one : orNone(node.requires)) {
      requires.add(
          new Requires(
              Objects.requireNonNull(one.module),
              (one.access & Opcodes.ACC_STATIC_PHASE) != 0,
              (one.access & Opcodes.ACC_TRANSITIVE) != 0));
    }
    Map<String, Set<String>> exports = new HashMap<>();
    for (ModuleExportNode one : orNone(node.exports)) {
      exports.put(Names.binary(one.packaze), Set.copyOf(orNone(one.modules)));
    }
    Map<String, List<String>> provides = new TreeMap<>();
    for (ModuleProvideNode one : orNone(node.provides)) {
      provides.put(Names.binary(one.service), binary(one.providers));
    }
    return new ModuleInfo(
        Objects.requireNonNull(node.name),
        false,
        requires,
        exports,
        new TreeSet<>(binary(node.uses)),
        provides,
        Set.copyOf(binary(node.packages)),
        node.mainClass != null);
  }

  public static ModuleInfo of(ModuleDescriptor descriptor) {
    List<Requires> requires = new ArrayList<>();
    for (ModuleDescriptor.Requires one : descriptor.requires()) {
      requires.add(
          new Requires(
              one.name(),
              one.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC),
              one.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)));
    }
    Map<String, Set<String>> exports = new HashMap<>();
    for (ModuleDescriptor.Exports one : descriptor.exports()) {
      exports.put(one.source(), one.targets());
    }
    Map<String, List<String>> provides = new TreeMap<>();
    for (ModuleDescriptor.Provides one : descriptor.provides()) {
      provides.put(one.service(), one.providers());
    }
    return new ModuleInfo(
        descriptor.name(),
        false,
        requires,
        exports,
        descriptor.uses(),
        provides,
        descriptor.packages(),
        false);
  }

  public List<String> providersOf(String service) {
    return provides.getOrDefault(service, List.of());
  }

  public boolean exportsTo(String packageName, String module) {
    Set<String> targets = exports.get(packageName);
    return automatic
        ? packages.contains(packageName)
        : targets != null && (targets.isEmpty() || targets.contains(module));
  }

  private static List<String> binary(@Nullable List<String> names) {
    return orNone(names).stream().map(Names::binary).toList();
  }

  private static <T> List<T> orNone(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
