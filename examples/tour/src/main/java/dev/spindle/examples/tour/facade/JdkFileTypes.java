package dev.spindle.examples.tour.facade;

import dev.spindle.ServiceProvider;
import java.net.URLConnection;
import java.util.Optional;

/** A class that makes its provider with {@code provider()}. */
@ServiceProvider
public final class JdkFileTypes {
  private JdkFileTypes() {}

  public static FileTypes.Spi provider() {
    return fileName -> Optional.ofNullable(URLConnection.guessContentTypeFromName(fileName));
  }
}
