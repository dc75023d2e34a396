package dev.spindle.audit.classfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;

/**
 * Which classes of a jar may name a given class. It keeps 16 bits for each name, so that following
 * a call takes no second pass over the jar, and little memory.
 */
public final class NameIndex {
  private static final char END_OF_CLASS = 0;
  private static final char ANY_NAME = 1;
  private static final int MAX_NAMES = 500;

  /** Names differ mostly in their ends. */
  private static final int HASHED_BYTES = 24;

  interface Hasher {
    void add(byte[] bytes, int start, int end);
  }

  private char[] hashes = new char[0];
  private int size;

  /** Adds the jar's next class. */
  public void add(ClassBytes bytes) {
    int start = size;
    bytes.forEachNamedClass((text, from, to) -> append(hash(text, from, to)));
    if (size - start > MAX_NAMES) {
      size = start;
      append(ANY_NAME);
    }
    append(END_OF_CLASS);
  }

  public void addUnreadable() {
    append(END_OF_CLASS);
  }

  private void append(char hash) {
    if (size == hashes.length) {
      hashes = Arrays.copyOf(hashes, size + size / 2 + 64);
    }
    hashes[size++] = hash;
  }

  /** The numbers of the classes that may name one of these, counted from zero. */
  public BitSet naming(Collection<String> names) {
    BitSet wanted = new BitSet();
    wanted.set(ANY_NAME);
    for (String name : names) {
      byte[] bytes = Names.internal(name).getBytes(UTF_8);
      wanted.set(hash(bytes, 0, bytes.length));
    }
    BitSet found = new BitSet();
    for (int i = 0, number = 0; i < size; i++) {
      if (hashes[i] == END_OF_CLASS) {
        number++;
      } else if (wanted.get(hashes[i])) {
        found.set(number);
      }
    }
    return found;
  }

  private static char hash(byte[] bytes, int start, int end) {
    int hash = end - start;
    for (int i = Math.max(start, end - HASHED_BYTES); i < end; i++) {
      hash = 31 * hash + bytes[i];
    }
    return (char) Math.max(ANY_NAME + 1, (char) (hash ^ (hash >>> 16)));
  }
}
