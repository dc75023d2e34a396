package dev.spindle.audit.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Recognises code that builds the path of a service file, to read it without ServiceLoader. */
public final class OwnReader {
  private static final byte[] FOLDER = "META-INF/services".getBytes(ISO_8859_1);
  private static final int MAX_PREFIX = "classpath*:/".length();

  /** javac's recipe for a concatenation has the character 1 for each operand. */
  private static final Pattern PATH =
      Pattern.compile(
          "(?:classpath\\*?:)?/?META-INF/services(?:/?(?:\\x01[/\\x01]*|%s|\\{0?})?|/([\\p{L}\\p{N}_$.]+))");

  private static final Endings OPENING =
      new Endings(
          List.of(
              "getResource",
              "getResources",
              "ResourceAsStream",
              "SystemResource",
              "SystemResources",
              "findResource",
              "findResources",
              "findEntries",
              "getEntry",
              "getJarEntry",
              "javax/tools/StandardLocation"));
  private static final int OF_PROCESSOR = 1 << 10;

  private OwnReader() {}

  /** For a constant that is a path of a service file: its service, or "" if that is appended. */
  public static Optional<String> serviceIn(Object constant) {
    Matcher path = PATH.matcher(constant instanceof String text ? text : "");
    return path.matches()
        ? Optional.of(Objects.requireNonNullElse(path.group(1), ""))
        : Optional.empty();
  }

  static boolean mayBeIn(ClassBytes bytes) {
    return bytes.hasStringWith(FOLDER, MAX_PREFIX);
  }

  /** Whether it opens resources, other than to merge its own as an annotation processor. */
  public static boolean opensResources(ClassBytes bytes) {
    int found = bytes.constantsEndingIn(OPENING);
    return found != 0 && (found & OF_PROCESSOR) == 0;
  }

  public static boolean isProcessor(ClassBytes bytes) {
    return (bytes.constantsEndingIn(OPENING) & OF_PROCESSOR) != 0;
  }

  /**
   * For each literal of a class in the code, the class of the next method that is called, or else
   * its own.
   */
  public static Set<String> receiversOf(ClassBytes bytes, String name) throws IOException {
    Type type = Type.getObjectType(Names.internal(name));
    return bytes.fromCode(
        node -> {
          Set<String> receivers = new HashSet<>();
          boolean pending = false;
          for (MethodNode method : node.methods) {
            for (AbstractInsnNode next : method.instructions) {
              pending |= next instanceof LdcInsnNode constant && constant.cst.equals(type);
              if (pending && (next instanceof MethodInsnNode || next.getNext() == null)) {
                receivers.add(
                    Names.binary(next instanceof MethodInsnNode call ? call.owner : node.name));
                pending = false;
              }
            }
          }
          return receivers;
        });
  }

  static boolean isNameOfClass(MethodInsnNode call) {
    return call.owner.equals("java/lang/Class") && call.name.matches("get(Canonical|Type)?Name");
  }

  /** The services whose files it names, and the parameters and fields that give it others. */
  public static ServiceUses in(ClassBytes bytes) throws IOException {
    return bytes.fromCode(
        node -> {
          ServiceUses found = ServiceUses.none();
          node.methods.forEach(method -> search(node, method, found));
          return found;
        });
  }

  private static void search(ClassNode node, MethodNode method, ServiceUses found) {
    String site = Names.binary(node.name);
    boolean generic = false;
    for (AbstractInsnNode next : method.instructions) {
      for (Object constant : constantsOf(next)) {
        Optional<String> service = serviceIn(constant);
        generic |= service.filter(String::isEmpty).isPresent();
        service
            .filter(name -> !name.isEmpty())
            .ifPresent(name -> found.uses().add(useOf(name, site, method)));
      }
    }
    if (generic) {
      ValueSources values = new ValueSources(node.name, method);
      ValueSources.Sources names = namesIn(method);
      found.add(useOf("", site, method), method, values, names);
      if (names.instructions().isEmpty() && names.parameters().isEmpty()) {
        found.untold().add(site);
      }
    }
  }

  private static ServiceUses.Use useOf(String service, String site, MethodNode method) {
    return new ServiceUses.Use(
        Sink.Purpose.READ, service, site, method.name + method.desc, site, false, Need.NONE);
  }

  private static List<Object> constantsOf(AbstractInsnNode next) {
    if (next instanceof LdcInsnNode constant) {
      return List.of(constant.cst);
    }
    return next instanceof InvokeDynamicInsnNode dynamic ? List.of(dynamic.bsmArgs) : List.of();
  }

  /**
   * What can end the path: the names of classes that the method asks for, or else any text that it
   * gets.
   */
  private static ValueSources.Sources namesIn(MethodNode method) {
    Set<AbstractInsnNode> ofClasses = new LinkedHashSet<>();
    Set<AbstractInsnNode> fields = new LinkedHashSet<>();
    for (AbstractInsnNode next : method.instructions) {
      if (next instanceof MethodInsnNode call && isNameOfClass(call)) {
        ofClasses.add(call);
      } else if (next instanceof FieldInsnNode field
          && next.getOpcode() == Opcodes.GETFIELD
          && field.desc.equals("Ljava/lang/String;")) {
        fields.add(field);
      }
    }
    if (!ofClasses.isEmpty()) {
      return new ValueSources.Sources(ofClasses, Set.of());
    }
    Type[] parameters = Type.getArgumentTypes(method.desc);
    return new ValueSources.Sources(
        fields,
        IntStream.range(0, parameters.length)
            .filter(i -> parameters[i].getClassName().matches("java\\.lang\\.(String|Class)"))
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new)));
  }
}
