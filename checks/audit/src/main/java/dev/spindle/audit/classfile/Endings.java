package dev.spindle.audit.classfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Up to 32 ASCII texts, to look for at the ends of constants without decoding those. */
final class Endings {
  private final byte[][] texts;
  private final int[] byLastByte = new int[256];

  Endings(List<String> endings) {
    texts = new byte[endings.size()][];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = endings.get(i).getBytes(UTF_8);
      byLastByte[texts[i][texts[i].length - 1] & 0xFF] |= 1 << i;
    }
  }

  /** One bit for each text that the range ends with. */
  int match(byte[] bytes, int start, int end) {
    int found = 0;
    for (int left = byLastByte[bytes[end - 1] & 0xFF]; left != 0; left &= left - 1) {
      int index = Integer.numberOfTrailingZeros(left);
      byte[] text = texts[index];
      int same = 1;
      while (same < text.length
          && end - same > start
          && bytes[end - 1 - same] == text[text.length - 1 - same]) {
        same++;
      }
      if (same == text.length) {
        found |= 1 << index;
      }
    }
    return found;
  }
}
