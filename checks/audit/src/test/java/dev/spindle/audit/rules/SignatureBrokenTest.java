package dev.spindle.audit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.Signer;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;

class SignatureBrokenTest extends WorkshopTest {
  private static final String BROKEN = "error SignatureBroken";

  private Outcome checkAgainstJvm(Zip app) {
    Outcome outcome = shop.check(app);
    assertThat(
            shop.failureOfLoading("app.jar")
                .filter(SecurityException.class::isInstance)
                .isPresent())
        .as(outcome.out())
        .isEqualTo(outcome.findings().contains(BROKEN));
    return outcome;
  }

  @Test
  void aMergeThatKeptADependencysSignature() {
    Zip app = app().manifest("Main-Class: app.Loads");
    Zip lib = Signer.sign(shop, lib());

    checkAgainstJvm(Zip.merged(app, lib))
        .assertFindings(BROKEN)
        .assertSays("META-INF/TEST.", "Exclude META-INF/*.SF");
    checkAgainstJvm(Zip.merged(app, lib).without("META-INF/TEST.")).assertClean();
    // The JVM passes over a signature file that has lost its block.
    checkAgainstJvm(Zip.merged(app, lib).without("META-INF/TEST.RSA")).assertClean();

    shop.jar("fat.jar", Zip.merged(app, lib)).jar("app.jar", app);
    shop.run("check app.jar fat.jar").assertFindings("warning SignatureBroken");
    shop.jar("app.zip", new Zip().put("lib/fat.jar", Zip.merged(app, lib).bytes()))
        .run("check app.zip")
        .assertFindings(BROKEN);
    shop.folder("classes", Zip.merged(app, lib)).run("check classes").assertClean();
  }

  @Test
  void aJarThatWasChangedAfterSigning() {
    Zip signed = Signer.sign(shop, app());
    Zip later =
        shop.compile(
            "app",
            "public class Gzip implements Codec { int level; }",
            "public class Late implements Codec {}");

    checkAgainstJvm(signed).assertClean();
    checkAgainstJvm(Zip.merged(signed, lib()).put("notes.txt", "")).assertClean();
    checkAgainstJvm(Zip.merged(signed).put("app/Gzip.class", later.files().get("app/Gzip.class")))
        .assertFindings(BROKEN)
        .assertSays("digest error for app/Gzip.class");

    checkAgainstJvm(Zip.merged(signed).service("app.Codec", "app.Gzip", "# changed"))
        .assertFindings(BROKEN)
        .assertSays("digest error for META-INF/services/app.Codec", "Sign the jar after");
    Zip unlisted = Signer.sign(shop, app().without("META-INF"));
    checkAgainstJvm(Zip.merged(unlisted, later).service("app.Codec", "app.Late"))
        .assertFindings(BROKEN)
        .assertSays("signers of app/Late.class");
  }
}
