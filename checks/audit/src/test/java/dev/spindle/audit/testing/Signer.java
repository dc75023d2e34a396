package dev.spindle.audit.testing;

import dev.spindle.testing.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Signs jars with the JDK's own tools, and a key that is made once. */
public final class Signer {
  private static byte[] keyStore;

  private Signer() {}

  public static synchronized Zip sign(Workshop shop, Zip zip) {
    try {
      if (keyStore == null) {
        run(
            shop,
            "keytool -genkeypair -alias test -keyalg RSA -dname CN=test -keystore keys -storepass secret");
        keyStore = Files.readAllBytes(shop.path("keys"));
      }
      shop.file("keys", keyStore).jar("signed.jar", zip);
      run(shop, "jarsigner -keystore keys -storepass secret signed.jar test");
      Zip signed = new Zip();
      try (ZipFile file = new ZipFile(shop.path("signed.jar").toFile())) {
        for (ZipEntry entry : Collections.list(file.entries())) {
          signed.put(entry.getName(), file.getInputStream(entry).readAllBytes());
        }
      }
      return signed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(Workshop shop, String commandLine) {
    List<String> command = new ArrayList<>(List.of(commandLine.split(" ")));
    command.set(0, Path.of(System.getProperty("java.home"), "bin", command.get(0)).toString());
    Command.run(shop.path(""), Map.of(), command).assertSucceeded();
  }
}
