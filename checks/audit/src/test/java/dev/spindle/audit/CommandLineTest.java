package dev.spindle.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest extends WorkshopTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check | PATH",
        "chek app.jar | chek",
        "check --format json app.jar | --format",
        "services --format sarif app.jar | --format",
        "check --release seven app.jar | seven",
        "check --release 7 app.jar | 8 or more",
        "check --release 8 --module-path app.jar | 9 or more",
        "check --ignore ProviderLots app.jar | Did you mean ProviderLost?",
        "check --ignore ProviderLost: app.jar | must follow",
        "check --library --application app.jar | exclude each other",
        "check --built-from= app.jar | empty element"
      })
  void badUsage(String commandLine, String message) {
    shop.jar("app.jar", app()).run(commandLine).assertRefused(message, "--help");
  }

  @Test
  void help() {
    assertThat(
            shop.run("check --help")
                .assertSays("--built-from=A:B", "--ignore=Rule[:name]")
                .status())
        .isZero();
  }

  @Test
  void ignoresByServiceProviderOrJar() {
    shop.jar("app-1.0.jar", app().service("app.Codec", "app.Outer$Gone", "app.Other"));
    String missing = "error ProviderMissing";

    for (String name : List.of("app.Codec", "app-1.0.jar", "app")) {
      shop.run("check app-1.0.jar --ignore ProviderMissing:" + name).assertClean();
    }
    shop.run("check app-1.0.jar --ignore ProviderMissing:app.Outer.Gone").assertFindings(missing);
    shop.run(
            "check app-1.0.jar --ignore ProviderMissing:app.Outer$Gone --ignore ProviderMissing:app.Other")
        .assertClean();
    shop.run("check app-1.0.jar --ignore ProviderMissing:app.Code --ignore ProviderLost")
        .assertFindings(missing, missing);
  }

  @Test
  void theJdksProvidersCountAndComeBeforeTheClassPath() {
    shop.jar(
        "app.jar",
        shop.compile(
            "app",
            "class Loads { Object all = ServiceLoader.load(java.nio.file.spi.FileSystemProvider.class); }"));

    shop.run("services app.jar").assertSays("jdk.nio.zipfs.ZipFileSystemProvider (jdk.zipfs)");
    assertThat(shop.run("services --format jlink app.jar").out())
        .isEqualTo("java.base,jdk.zipfs\n");
  }

  @Test
  void jlinkGetsTheProvidersOfProvidersAndIsWarnedOfAutomaticModules() {
    shop.jar(
            "app.jar",
            shop.compile(
                "app",
                "module app { exports app; uses app.Codec; }",
                CODEC,
                "public interface Unused {}"))
        .jar(
            "lib.jar",
            shop.compile(
                "lib",
                "module lib { requires app; exports lib; provides app.Codec with lib.Zstd; uses lib.Level; }",
                ZSTD,
                "public interface Level {}"))
        .jar(
            "idle.jar",
            shop.compile(
                "idle",
                "module idle { requires app; provides app.Unused with idle.P; }",
                "public class P implements app.Unused {}"))
        .jar(
            "deep.jar",
            shop.compile("deep", "public class P implements lib.Level {}")
                .service("lib.Level", "deep.P"));

    Outcome outcome = shop.run("services --format jlink app.jar lib.jar idle.jar deep.jar");

    assertThat(outcome.out()).isEqualTo("app,lib,deep\n");
    assertThat(outcome.err()).startsWith("warning: deep is an automatic module");
  }

  @Test
  void keepRulesCoverBothPaths() {
    shop.jar(
        "app.jar",
        shop.compile(
                "app",
                "module app { provides app.Codec with app.Factory; }",
                CODEC,
                GZIP,
                "public class Factory { public static Codec provider() { return new Gzip(); } }")
            .service("app.Codec", "app.Gzip"));

    assertThat(shop.run("services --format proguard app.jar").out().lines())
        .containsExactly(
            "-keep class app.Codec",
            "-keep class app.Gzip { public <init>(); }",
            "-keep class app.Factory { public <init>(); public static *** provider(); }");
  }
}
