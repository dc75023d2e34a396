package dev.spindle.hints.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/** Tells whether some settings and files are what they were. Every build asks, so it is FNV-1a. */
public final class Fingerprint {
  private long hash = 0xcbf29ce484222325L;

  public Fingerprint add(long value) {
    for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE) {
      mix((char) (value >>> shift));
    }
    return this;
  }

  public Fingerprint add(String text) {
    for (int i = 0; i < text.length(); i++) {
      mix(text.charAt(i));
    }
    return add(text.length());
  }

  private void mix(char value) {
    hash = (hash ^ value) * 0x100000001b3L;
  }

  public Fingerprint add(Map<Path, BasicFileAttributes> files) {
    for (Map.Entry<Path, BasicFileAttributes> file : files.entrySet()) {
      add(file.getKey().toString())
          .add(file.getValue().size())
          .add(file.getValue().lastModifiedTime().to(TimeUnit.NANOSECONDS));
    }
    return this;
  }

  public Fingerprint add(byte[] content) {
    // The JVM has this checksum in machine code, which counts in a build that has just started.
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return add(checksum.getValue()).add(content.length);
  }

  /** The names of some files and, where they can be read, their bytes. */
  public Fingerprint addContents(Collection<Path> files) {
    for (Path file : files) {
      add(file.toString());
      try {
        add(Files.readAllBytes(file));
      } catch (IOException unreadable) {
        add(-1);
      }
    }
    return this;
  }

  public String text() {
    return Long.toHexString(hash);
  }
}
