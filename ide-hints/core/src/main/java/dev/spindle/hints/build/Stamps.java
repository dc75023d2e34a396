package dev.spindle.hints.build;

import dev.spindle.sarif.Sarif;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The proof that this user's own build wrote a record: the digest of its text, filed under its
 * place. It lies in the home folder, where a cloned repository cannot put one.
 */
public final class Stamps {
  private final Optional<Path> folder;

  public Stamps(Optional<Path> home) {
    this.folder = home.map(path -> path.resolve("records"));
  }

  public static Stamps ofThisUser() {
    return new Stamps(HomeFolder.ofThisUser());
  }

  /** Whether a stamp could be left, as far as can be told without trying. */
  public boolean canStamp() {
    return folder
        .flatMap(
            path ->
                Stream.iterate(path, Objects::nonNull, Path::getParent)
                    .filter(Files::exists)
                    .findFirst())
        .filter(nearest -> Files.isDirectory(nearest) && Files.isWritable(nearest))
        .isPresent();
  }

  /** It never fails: without a stamp, the editor asks. */
  public void stamp(Path recordFile, String text) {
    if (folder.isPresent() && !vouchFor(recordFile, text)) {
      try {
        Files.createDirectories(folder.get());
        Files.writeString(fileFor(recordFile), Sarif.digest(text));
      } catch (IOException readOnlyHome) {
        // See above.
      }
    }
  }

  public boolean vouchFor(Path recordFile, String text) {
    try {
      return folder.isPresent() && Files.readString(fileFor(recordFile)).equals(Sarif.digest(text));
    } catch (IOException none) {
      return false;
    }
  }

  private Path fileFor(Path recordFile) throws IOException {
    Path place =
        recordFile
            .toAbsolutePath()
            .resolveSibling("")
            .toRealPath()
            .resolve(recordFile.getFileName());
    return folder.orElseThrow().resolve(Sarif.digest(place.toString()));
  }
}
