package dev.spindle.audit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.servicefiles.Printable;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The audit's command line. */
@Command(
    name = "spindle-audit",
    description = "Finds the ServiceLoader providers that a packaged application has lost.",
    subcommands = {CheckCommand.class, ServicesCommand.class},
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int FAULTY = 1;
  static final int UNREADABLE = 2;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"spindle-audit " + Main.class.getPackage().getImplementationVersion()};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    OptimisingCompiler.switchOffSoon();
    // Other programs read the output, and must get the same bytes under any locale.
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    int status = run(out, err, args);
    if (System.out.checkError()) {
      err.println("error: the output could not be written");
      status = UNREADABLE;
    }
    OptimisingCompiler.beforeExit();
    System.exit(status);
  }

  /** Returns the exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler(
              (e, unused) -> {
                err.println("error: " + Printable.escape(String.valueOf(e.getMessage())));
                CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
                err.println(
                    "Run \""
                        + e.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help\" for the usage.");
                return UNREADABLE;
              })
          // A fault of the audit's own must not read as a finding, nor as none.
          .setExitCodeExceptionMapper(unused -> UNREADABLE)
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }
}
