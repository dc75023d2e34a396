package dev.spindle.audit.rules;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;

class BundleMismatchTest extends WorkshopTest {
  private static final String MISMATCH = "warning BundleMismatch";
  private static final String CODEC_OFFERED =
      "Provide-Capability: osgi.serviceloader;osgi.serviceloader=\"app.Codec\"";

  private Zip two() {
    return Zip.merged(
            app(),
            shop.compile("more", "public interface Hash {}", "public class Md5 implements Hash {}"))
        .service("more.Hash", "more.Md5");
  }

  @Test
  void aFileWithoutItsCapability() {
    Zip bundle = two();

    shop.check(bundle.manifest(CODEC_OFFERED))
        .assertFindings(MISMATCH)
        .assertSays("but not more.Hash");
    shop.check(
            bundle.manifest(
                CODEC_OFFERED
                    + ";uses:=\"a,b;c\",osgi.serviceloader; osgi.servic\n eloader:String=more.Hash"))
        .assertClean();
    shop.check(
            bundle.manifest(CODEC_OFFERED + ",osgi.service;objectClass:List<String>=\"more.Hash\""))
        .assertFindings(MISMATCH);
  }

  @Test
  void aBundleThatHasNotOptedInOrKeepsTheServiceToItself() {
    Zip bundle = two();

    shop.check(bundle.manifest("Bundle-SymbolicName: app")).assertClean();
    shop.check(bundle.manifest("Provide-Capability: osgi.service;objectClass=app.Codec"))
        .assertClean();
    shop.check(bundle.manifest(CODEC_OFFERED, "Export-Package: app;version=1")).assertClean();
    shop.jar("bundle.jar", bundle.manifest(CODEC_OFFERED))
        .jar("app.jar", app())
        .run("check app.jar bundle.jar")
        .assertClean();
  }

  @Test
  void aCapabilityWithoutItsFile() {
    shop.check(app().without("META-INF").manifest(CODEC_OFFERED))
        .assertFindings(MISMATCH)
        .assertSays("has no service file");
  }
}
