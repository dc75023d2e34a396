package dev.spindle.examples.tour.hashing;

import dev.spindle.ServiceProvider;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Static fields as providers. */
record Digest(String name) implements HashAlgorithm {
  @ServiceProvider static final HashAlgorithm SHA_256 = new Digest("SHA-256");
  @ServiceProvider static final HashAlgorithm SHA_512 = new Digest("SHA-512");

  @Override
  public String hash(byte[] input) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(name).digest(input));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
