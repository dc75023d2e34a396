package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real editor, set up with the manual's own configuration. */
class NeovimIT {
  @TempDir Path folder;

  @Test
  void quickFixesMendTheDemoProject() {
    String path = System.getenv("PATH");
    Toolchain.skipUnless(
        Stream.of(path.split(File.pathSeparator))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, "nvim"))),
        "Neovim is not installed, so no real editor is tested");
    Project project =
        Toolchain.faultyProject(folder)
            .write("init.lua", Manual.codeBlock("docs/editors.md", "### Neovim", "lua"));
    Toolchain.OLDEST.compileWithHints(project, "dir=hints", "").assertFailed();

    Build editor =
        Command.run(
            folder,
            Map.of(
                "SPINDLE_JAR", Toolchain.input("spindle-ide-hints-all").toString(),
                "PATH", Path.of(Toolchain.OLDEST.home(), "bin") + File.pathSeparator + path,
                "XDG_CACHE_HOME", project.folder("cache"),
                "XDG_STATE_HOME", project.folder("state")),
            List.of(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "init.lua",
                "-c",
                "luafile " + Toolchain.jar("test-classes/quick-fix.lua")));

    editor.assertSucceeded().assertSays("Id \"sha_256\" does not match SCREAMING_KEBAB_CASE");
    assertThat(project.read("src/hashes/Sha256.java")).contains("\"SHA-256\"");
    Toolchain.OLDEST.compileWithHints(project, "dir=hints", "").assertSucceeded();
  }
}
