package dev.spindle.audit.cli;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/**
 * HotSpot's optimising compiler, C2, takes a third of an audit's processor time, and the audit ends
 * before that pays. A jar cannot carry {@code -XX:TieredStopAtLevel=1}, so the command line gives
 * its own JVM a compiler directive (JEP 165) to the same effect.
 */
final class OptimisingCompiler {
  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  @GuardedBy("OptimisingCompiler.class")
  private static boolean exiting;

  private OptimisingCompiler() {}

  /** Keeps the end of a short audit from leaving the directive's file behind. */
  static synchronized void beforeExit() {
    exiting = true;
  }

  /** Does not wait, since the management classes take a while to load. */
  static void switchOffSoon() {
    Thread thread = new Thread(OptimisingCompiler::switchOff, "spindle-compiler-directive");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns whether the JVM has taken the directive. Without it, the audit is only slower. */
  static boolean switchOff() {
    try {
      // A user who has chosen the compilers may have left no other.
      for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
        if (option.startsWith("-XX:") && option.contains("Compil")) {
          return false;
        }
      }
      return addDirective(ManagementFactory.getPlatformMBeanServer());
    } catch (Exception | LinkageError otherJvmOrNoFolder) {
      // To name JMException here would keep this class from loading where java.management is not.
      return false;
    }
  }

  private static synchronized boolean addDirective(MBeanServer server)
      throws IOException, JMException {
    if (exiting) {
      return false;
    }
    Path file = Files.createTempFile("spindle-audit", ".json");
    try {
      Files.writeString(file, DIRECTIVE);
      Object answer =
          server.invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {'"' + file.toString() + '"'}},
              new String[] {String[].class.getName()});
      return String.valueOf(answer).startsWith("1 ");
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
