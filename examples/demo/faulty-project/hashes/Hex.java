package hashes;

import java.util.HexFormat;

public final class Hex implements Encoding {
  @Override
  public String encode(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }
}
