package hashes;

import static java.nio.charset.StandardCharsets.UTF_8;

public final class Main {
  public static void main(String[] args) throws Exception {
    Encoding encoding = EncodingLoader.load();
    for (HashAlgorithm algorithm : HashAlgorithmLoader.load()) {
      byte[] hash = algorithm.hash("abc".getBytes(UTF_8));
      System.out.println(algorithm.name() + " of abc is " + encoding.encode(hash));
    }
  }
}
