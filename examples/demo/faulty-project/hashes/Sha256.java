package hashes;

import dev.spindle.ServiceProvider;
import java.security.MessageDigest;

@ServiceProvider
public final class Sha256 implements HashAlgorithm {
  @Override
  public String name() {
    return "sha_256";
  }

  @Override
  public byte[] hash(byte[] input) throws Exception {
    return MessageDigest.getInstance("SHA-256").digest(input);
  }
}
