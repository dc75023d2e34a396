package dev.spindle.audit.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * A class file that is whole, and of a version that ASM knows. Every class of an application passes
 * through here, so questions are answered from the constant pool where they can be.
 */
public final class ClassBytes {
  /** The release of a class file is its major version less this. */
  public static final int VERSION_OF_RELEASE_0 = 44;

  private static final int MAGIC = 0xCAFEBABE;
  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final byte[] OF_JDK = "java/".getBytes(ISO_8859_1);

  private final byte[] bytes;
  private final ClassReader reader;

  /** The exception's message says what is wrong with the file. */
  public ClassBytes(byte[] bytes) throws IOException {
    this.bytes = bytes;
    if (bytes.length < 10 || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
      throw new IOException(
          bytes.length == 0 ? "the class file is empty" : "it is not a class file");
    }
    try {
      reader = new ClassReader(bytes);
      checkWhole();
    } catch (RuntimeException e) {
      throw new IOException(
          String.valueOf(e.getMessage()).startsWith("Unsupported class file")
              ? "the class file is for Java %d (version %d), which is newer than this audit knows. Update Spindle"
                  .formatted(release(), release() + VERSION_OF_RELEASE_0)
              : "the class file is truncated or damaged",
          e);
    }
  }

  /** The audit may run on a JDK that is newer than ASM. The parts that it reads do not change. */
  public static ClassBytes ofJdk(byte[] bytes) throws IOException {
    ByteBuffer.wrap(bytes).putInt(4, Opcodes.V1_8);
    return new ClassBytes(bytes);
  }

  private void checkWhole() {
    int at = reader.header + 6;
    at += 2 + 2 * reader.readUnsignedShort(at);
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      int members = reader.readUnsignedShort(at);
      at += 2;
      while (members-- > 0) {
        at = skipAttributes(at + 6);
      }
    }
    skipAttributes(at);
  }

  private int skipAttributes(int start) {
    int at = start + 2;
    for (int count = reader.readUnsignedShort(start); count > 0; count--) {
      int length = reader.readInt(at + 2);
      at = Objects.checkFromIndexSize(at + 6, length, bytes.length) + length;
    }
    return at;
  }

  /** The name that it declares. */
  public String name() throws IOException {
    return parsing(() -> Names.binary(reader.getClassName()));
  }

  public boolean makesClassLoaders() throws IOException {
    return namedClasses().contains("java.net.URLClassLoader")
        || parsing(() -> String.valueOf(reader.getSuperName()).endsWith("ClassLoader"));
  }

  public int release() {
    return Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort(6)) - VERSION_OF_RELEASE_0;
  }

  boolean usesPreview() {
    return reader.readUnsignedShort(4) == 0xFFFF;
  }

  /** Which of the ASCII endings some constant has, as one bit for each. */
  int constantsEndingIn(Endings endings) {
    int found = 0;
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = reader.getItem(i);
      if (at > 0 && bytes[at - 1] == UTF8) {
        found |= endings.match(bytes, at + 2, at + 2 + reader.readUnsignedShort(at));
      }
    }
    return found;
  }

  /** Whether a string constant has the ASCII text within some bytes of its start. */
  boolean hasStringWith(byte[] text, int maxOffset) {
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = textOf(i, STRING);
      int last = at == 0 ? -1 : Math.min(maxOffset, reader.readUnsignedShort(at) - text.length);
      for (int offset = 0; offset <= last; offset++) {
        if (startsWith(at + 2 + offset, text)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Hands over where the name of each class that it names starts and ends, but for the JDK's. */
  void forEachNamedClass(NameIndex.Hasher names) {
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = textOf(i, CLASS);
      if (at > 0 && !startsWith(at + 2, OF_JDK)) {
        names.add(bytes, at + 2, at + 2 + reader.readUnsignedShort(at));
      }
    }
  }

  /**
   * Where the text stands that a constant of this kind points to, or 0 if it is another or damaged.
   */
  private int textOf(int constant, int kind) {
    int at = reader.getItem(constant);
    if (at == 0 || bytes[at - 1] != kind || reader.readUnsignedShort(at) >= reader.getItemCount()) {
      return 0;
    }
    int text = reader.getItem(reader.readUnsignedShort(at));
    return text > 0 && bytes[text - 1] == UTF8 ? text : 0;
  }

  private boolean startsWith(int at, byte[] text) {
    return bytes[at] == text[0]
        && at + text.length <= bytes.length
        && Arrays.equals(bytes, at, at + text.length, text, 0, text.length);
  }

  /** Whether a name, a descriptor or a string has the ASCII text. */
  public boolean mentions(String text) {
    return new String(bytes, ISO_8859_1).contains(text);
  }

  /** The classes outside the JDK whose methods it calls with one of these types of parameter. */
  public Set<String> calledWithAnyOf(List<String> descriptors) throws IOException {
    return parsing(
        () -> {
          Set<String> owners = new HashSet<>();
          char[] buffer = new char[reader.getMaxStringLength()];
          for (int at : constantsOf(kind -> kind == METHOD || kind == INTERFACE_METHOD)) {
            String owner = reader.readClass(at, buffer);
            if (!owner.startsWith("java/") && !owner.startsWith("[")) {
              int nameAndType = reader.getItem(reader.readUnsignedShort(at + 2));
              if (takesAnyOf(descriptors, reader.readUTF8(nameAndType + 2, buffer))) {
                owners.add(Names.binary(owner));
              }
            }
          }
          return owners;
        });
  }

  /** Where the constants of some kinds stand. */
  private int[] constantsOf(IntPredicate kinds) {
    int[] found = new int[reader.getItemCount()];
    int count = 0;
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = reader.getItem(i);
      if (at > 0 && kinds.test(bytes[at - 1])) {
        found[count++] = at;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static boolean takesAnyOf(List<String> types, String method) {
    for (String type : types) {
      if (method.lastIndexOf(type, method.indexOf(')')) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The fields that its code uses and whose descriptor passes a test, as "p/Owner.name". */
  Set<String> usedFields(Predicate<String> descriptor) throws IOException {
    return parsing(
        () -> {
          Set<String> fields = new HashSet<>();
          char[] buffer = new char[reader.getMaxStringLength()];
          for (int at : constantsOf(kind -> kind == FIELD)) {
            int nameAndType = reader.getItem(reader.readUnsignedShort(at + 2));
            if (descriptor.test(reader.readUTF8(nameAndType + 2, buffer))) {
              fields.add(reader.readClass(at, buffer) + "." + reader.readUTF8(nameAndType, buffer));
            }
          }
          return fields;
        });
  }

  /** The classes that its code and its header name. */
  public Set<String> namedClasses() throws IOException {
    return parsing(
        () -> {
          Set<String> names = new HashSet<>();
          char[] buffer = new char[reader.getMaxStringLength()];
          for (int at : constantsOf(kind -> kind == CLASS)) {
            names.add(Names.binary(reader.readUTF8(at, buffer)));
          }
          return names;
        });
  }

  /** The same, with those in the descriptors of its own members and of those that it uses. */
  public Set<String> mentionedClasses() throws IOException {
    Set<String> names = new HashSet<>(namedClasses());
    names.removeIf(name -> name.startsWith("["));
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = reader.getItem(i);
      if (at > 0
          && bytes[at - 1] == UTF8
          && (bytes[at + 2] == '(' || bytes[at + 2] == 'L' || bytes[at + 2] == '[')) {
        addTypes(new String(bytes, at + 2, reader.readUnsignedShort(at), UTF_8), names);
      }
    }
    return names;
  }

  private static void addTypes(String descriptor, Set<String> names) {
    // Generic signatures only repeat what the JVM needs.
    for (int start = descriptor.contains("<") ? -1 : descriptor.indexOf('L'); start >= 0; ) {
      int end = descriptor.indexOf(';', start);
      if (end < 0) {
        return;
      }
      names.add(Names.binary(descriptor.substring(start + 1, end)));
      start = descriptor.indexOf('L', end);
    }
  }

  /** Reads from the class without its code. */
  <T> T fromOutline(Function<ClassNode, T> reading) throws IOException {
    return parsing(() -> reading.apply(tree(ClassReader.SKIP_CODE)));
  }

  public <T> T fromCode(Function<ClassNode, T> reading) throws IOException {
    return parsing(() -> reading.apply(tree(ClassReader.SKIP_FRAMES)));
  }

  /** Shows it to a visitor, with the stack map frames in full. */
  public void acceptWithFrames(ClassVisitor visitor) throws IOException {
    parsing(
        () -> {
          reader.accept(visitor, ClassReader.EXPAND_FRAMES | ClassReader.SKIP_DEBUG);
          return visitor;
        });
  }

  private ClassNode tree(int options) {
    ClassNode node = new ClassNode();
    reader.accept(node, options);
    return node;
  }

  /** ASM does not validate. Damage shows as any exception, then or when its result is used. */
  private static <T> T parsing(Supplier<T> reading) throws IOException {
    try {
      return reading.get();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw new IOException("the class file is damaged", e);
    }
  }
}
