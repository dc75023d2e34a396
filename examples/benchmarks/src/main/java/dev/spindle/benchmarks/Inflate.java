package dev.spindle.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads every entry of some jars on one thread, and does nothing with it. */
public final class Inflate {
  private Inflate() {}

  public static void main(String[] jars) throws IOException {
    byte[] buffer = new byte[64 * 1024];
    long bytes = 0;
    for (String jar : jars) {
      try (ZipFile zip = new ZipFile(jar)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
              bytes += read;
            }
          }
        }
      }
    }
    System.out.println(bytes);
  }
}
