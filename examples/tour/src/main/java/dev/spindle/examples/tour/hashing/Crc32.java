package dev.spindle.examples.tour.hashing;

import dev.spindle.ServiceProvider;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** A class as a provider. Its position puts it before the digests. */
@ServiceProvider(position = 1)
public final class Crc32 implements HashAlgorithm {
  @Override
  public String name() {
    return "CRC-32";
  }

  @Override
  public String hash(byte[] input) {
    CRC32 checksum = new CRC32();
    checksum.update(input);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
