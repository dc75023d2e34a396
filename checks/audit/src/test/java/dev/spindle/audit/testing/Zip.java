package dev.spindle.audit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** The contents of an archive, to be damaged at will and then written. */
public final class Zip {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Of files with one name, the first stays, as with the shade plugin. */
  public static Zip merged(Zip... parts) {
    Zip all = new Zip();
    Stream.of(parts).forEach(part -> part.files.forEach(all.files::putIfAbsent));
    return all;
  }

  public Map<String, byte[]> files() {
    return files;
  }

  public Zip put(String name, byte[] content) {
    files.put(name, content);
    return this;
  }

  public Zip put(String name, String text) {
    return put(name, text.getBytes(UTF_8));
  }

  public Zip service(String service, String... entries) {
    return put("META-INF/services/" + service, String.join("\n", entries) + "\n");
  }

  public Zip manifest(String... headers) {
    return put(MANIFEST, "Manifest-Version: 1.0\n" + String.join("\n", headers) + "\n");
  }

  /** Removes the files whose names start so. */
  public Zip without(String... prefixes) {
    for (String prefix : prefixes) {
      assertThat(files.keySet().removeIf(name -> name.startsWith(prefix))).as(prefix).isTrue();
    }
    return this;
  }

  public Zip move(String from, String to) {
    return put(to, Objects.requireNonNull(files.remove(from), from));
  }

  /** Adds another's files below a folder. */
  public Zip under(String folder, Zip other) {
    other.files.forEach((name, content) -> put(folder + name, content));
    return this;
  }

  /** Renames the classes whose internal names start so, and leaves all other files alone. */
  public Zip relocated(String from, String to) {
    Remapper names =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            return name.startsWith(from) ? to + name.substring(from.length()) : name;
          }
        };
    Zip result = new Zip();
    files.forEach(
        (name, content) -> {
          if (name.endsWith(".class")) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(content).accept(new ClassRemapper(writer, names), 0);
            result.put(names.map(name), writer.toByteArray());
          } else {
            result.put(name, content);
          }
        });
    return result;
  }

  /** Marks a class as compiled for a release. */
  public Zip release(String file, int release) {
    byte[] bytes = files.get(file).clone();
    ByteBuffer.wrap(bytes).putShort(6, (short) (release + 44));
    return put(file, bytes);
  }

  public byte[] bytes() {
    return bytes(Deflater.BEST_SPEED);
  }

  /** A nested jar then stands in the archive byte for byte, as in Spring Boot's. */
  public byte[] stored() {
    return bytes(Deflater.NO_COMPRESSION);
  }

  private byte[] bytes(int level) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(level);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
