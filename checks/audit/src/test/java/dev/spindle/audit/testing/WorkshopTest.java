package dev.spindle.audit.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a workshop, and the service and providers that most of them start from. */
public abstract class WorkshopTest {
  protected static final String CODEC = "public interface Codec {}";
  protected static final String GZIP = "public class Gzip implements app.Codec {}";
  protected static final String ZSTD = "public class Zstd implements app.Codec {}";
  protected static final String LOADS =
      "public class Loads { Object all = ServiceLoader.load(app.Codec.class); }";

  protected Workshop shop;

  @BeforeEach
  void openWorkshop(@TempDir Path folder) {
    shop = new Workshop(folder);
  }

  /** The service app.Codec, a class that loads it, and the registered provider app.Gzip. */
  protected Zip app() {
    return shop.compile("app", CODEC, GZIP, LOADS).service("app.Codec", "app.Gzip");
  }

  /** The registered provider lib.Zstd. */
  protected Zip lib() {
    return shop.compile("lib", ZSTD).service("app.Codec", "lib.Zstd");
  }
}
