package hashes;

import java.security.MessageDigest;

public final class Md5 implements HashAlgorithm {
  @Override
  public String name() {
    return "MD5";
  }

  @Override
  public byte[] hash(byte[] input) throws Exception {
    return MessageDigest.getInstance("MD5").digest(input);
  }
}
