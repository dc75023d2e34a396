package dev.spindle.audit.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.testing.Zip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** A jar with some providers, and some of the damage that builds do. */
final class RandomJar {
  static final String OF_JDK = "java.nio.file.spi.FileSystemProvider";
  static final List<String> SERVICES = List.of("api.One", "api.Two", OF_JDK);

  /** Interfaces that JDKs gained or lost, and two that only look as if they were a JDK's. */
  private static final List<String> OF_SOME_JDKS =
      List.of(
          "java.util.concurrent.Flow$Subscriber",
          "java.util.random.RandomGenerator",
          "java.security.acl.Permission",
          "javax.inject.Provider",
          "com.sun.jersey.spi.HeaderDelegateProvider");

  private final String name;
  private final Random random;
  private final int damage;
  private final Zip zip = new Zip();
  private final Map<String, List<String>> provides = new TreeMap<>();

  /** Each kind of damage is done in one of {@code damage} cases. */
  RandomJar(String name, Random random, int damage) {
    this.name = name;
    this.random = random;
    this.damage = damage;
  }

  private boolean damaged() {
    return random.nextInt(damage) == 0;
  }

  /** {@code strangers} are the providers of other jars, and get this one's. */
  Zip build(boolean modular, List<String> strangers) {
    boolean multiRelease = false;
    for (String service : SERVICES) {
      List<String> names = new ArrayList<>();
      for (int count = random.nextInt(4); count > 0; count--) {
        Shape provider = provider(name + ".P" + SERVICES.indexOf(service) + count, service);
        names.add(provider.name);
        if (damaged()) {
          multiRelease = true;
          zip.put(
              "META-INF/versions/%d/%s"
                  .formatted(List.of(8, 11, 21).get(random.nextInt(3)), provider.file()),
              provider.bytes());
        } else if (!damaged()) {
          add(provider);
        }
      }
      if (!names.isEmpty() && !damaged()) {
        provides.put(service, List.copyOf(names));
      }
      List<String> others = List.copyOf(strangers);
      strangers.addAll(names);
      if (!damaged()) {
        addFile(service, names, others);
      }
    }
    if (multiRelease && random.nextInt(3) > 0) {
      zip.manifest("Multi-Release: true");
    }
    Shape loads = new Shape(name + ".Loads");
    loads.loads = name.equals("app") ? SERVICES : List.of();
    loads.readsFiles = random.nextBoolean();
    add(loads);
    // An automatic module with such a file would keep the JVM from starting.
    if (modular && damaged()) {
      zip.service("gone.Service", "gone.Provider", name + ".Loads");
    }
    return modular ? zip.put("module-info.class", descriptor()) : zip;
  }

  private void add(Shape shape) {
    zip.put(shape.file(), shape.bytes());
  }

  private Shape provider(String className, String service) {
    Shape shape = implementing(className, service);
    if (random.nextInt(4) == 0) {
      Shape base = implementing(className + "Base", service);
      shape = new Shape(className);
      shape.superclass = base.name;
      base.release = damaged() ? 21 : 8;
      base.reliance = damaged() ? anyReliance() : Shape.Reliance.NONE;
      if (!damaged()) {
        add(base);
      }
    }
    if (random.nextInt(6) == 0) {
      Shape product = implementing(className + "Made", service);
      add(product);
      shape = random.nextBoolean() ? shape : new Shape(className);
      shape.factoryType =
          damaged() ? "java.lang.Object" : random.nextBoolean() ? service : product.name;
      shape.factoryProduct = product.name;
    }
    if (random.nextInt(damage) < 3) {
      switch (random.nextInt(11)) {
        case 0 -> shape.access = 0;
        case 1 -> shape.access |= Opcodes.ACC_ABSTRACT;
        case 2 -> shape.constructorAccess = Opcodes.ACC_PROTECTED;
        case 3 -> shape.constructor = "(I)V";
        case 4 -> shape.secondConstructor = "([Lgone/Type;)V";
        case 5 -> shape.method = "(Lgone/Type;)V";
        case 6 -> shape.release = List.of(11, 17, 18, 25, 26).get(random.nextInt(5));
        case 7 -> shape.protectedNested = true;
        case 8 -> shape.privateConstructor = "(Lgone/Other;)V";
        case 9 -> shape.interfaces.add(OF_SOME_JDKS.get(random.nextInt(OF_SOME_JDKS.size())));
        default -> shape = new Shape(className);
      }
    }
    if (random.nextInt(damage) < 2) {
      shape.reliance = anyReliance();
    }
    return shape;
  }

  private Shape.Reliance anyReliance() {
    List<Shape.Reliance> all = List.of(Shape.Reliance.values());
    return all.get(random.nextInt(all.size()));
  }

  private static Shape implementing(String className, String service) {
    Shape shape = new Shape(className);
    if (service.equals(OF_JDK)) {
      shape.superclass = service;
    } else {
      shape.interfaces.add(service);
    }
    return shape;
  }

  private void addFile(String service, List<String> names, List<String> strangers) {
    List<String> lines = new ArrayList<>(names);
    if (damaged()) {
      lines.add(
          List.of(
                  name + ".Typo",
                  "gone.Provider",
                  "java.lang.String",
                  "a=b",
                  "api.One",
                  name + ".Loads.class")
              .get(random.nextInt(6)));
    }
    if (damaged() && !strangers.isEmpty()) {
      lines.add(strangers.get(random.nextInt(strangers.size())));
    }
    if (damaged() && !names.isEmpty()) {
      lines.add(names.get(0));
    }
    Collections.shuffle(lines, random);
    StringBuilder text = new StringBuilder(damaged() ? "\uFEFF" : "");
    List<String> ends = List.of("\n", "\r\n", "\r", " # comment\n", "\t\n\n");
    for (String line : lines) {
      text.append(line)
          .append(
              damaged()
                  ? List.of("", " ", "#").get(random.nextInt(3))
                  : ends.get(random.nextInt(ends.size())));
    }
    zip.put(
        "META-INF/services/" + service,
        text.toString()
            .getBytes(
                random.nextInt(3 * damage) == 0
                    ? java.nio.charset.StandardCharsets.UTF_16LE
                    : UTF_8));
  }

  private byte[] descriptor() {
    ClassWriter writer = new ClassWriter(0);
    ModuleVisitor module = startModule(writer, name);
    module.visitRequire("api", 0, null);
    module.visitExport(name, 0);
    provides.forEach(
        (service, names) ->
            module.visitProvide(
                Shape.internal(service),
                names.stream().map(Shape::internal).toArray(String[]::new)));
    if (name.equals("app")) {
      SERVICES.stream()
          .filter(unused -> !damaged())
          .forEach(service -> module.visitUse(Shape.internal(service)));
    }
    if (damaged()) {
      if (random.nextBoolean()) {
        module.visitRequire("optional", Opcodes.ACC_STATIC_PHASE, null);
      }
      module.visitUse(random.nextBoolean() ? "optional/Hook" : "api/hidden/Hook");
    }
    return writer.toByteArray();
  }

  private static ModuleVisitor startModule(ClassWriter writer, String name) {
    writer.visit(Opcodes.V11, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule(name, 0, null);
    module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
    return module;
  }

  /** The module of the services, which is never damaged. */
  static Zip api() {
    ClassWriter writer = new ClassWriter(0);
    startModule(writer, "api").visitExport("api", 0);
    Zip zip = new Zip().put("module-info.class", writer.toByteArray());
    Stream.of("api.One", "api.Two", "api.hidden.Hook")
        .map(Shape::anInterface)
        .forEach(shape -> zip.put(shape.file(), shape.bytes()));
    return zip;
  }
}
