package dev.spindle.audit.archive;

import com.google.errorprone.annotations.MustBeClosed;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A folder in an archive, as an archive of its own. */
public final class Subfolder implements Archive {
  private final Archive outer;
  private final String prefix;
  private final List<String> entries;

  /**
   * @param prefix the folder, with its last "/"
   * @param entries the outer archive's files in it
   */
  public Subfolder(Archive outer, String prefix, List<String> entries) {
    this.outer = outer;
    this.prefix = prefix;
    this.entries = entries;
  }

  @Override
  public boolean isFolder() {
    return true;
  }

  @Override
  public Stream<String> names() {
    return entries.stream().map(entry -> entry.substring(prefix.length()));
  }

  @Override
  public int count() {
    return entries.size();
  }

  @Override
  public boolean has(String name) {
    return outer.has(prefix + name);
  }

  @Override
  public long sizeOf(String name) {
    return outer.sizeOf(prefix + name);
  }

  @Override
  public Place place(String name) {
    return outer.place(name.isEmpty() ? prefix.substring(0, prefix.length() - 1) : prefix + name);
  }

  @Override
  public byte[] read(String name, Limit limit) throws IOException {
    return outer.read(prefix + name, limit);
  }

  @Override
  public List<byte[]> readAllCopies(String name, Limit limit) throws IOException {
    return outer.readAllCopies(prefix + name, limit);
  }

  @Override
  @MustBeClosed
  public Archive openNested(String name) {
    return outer.openNested(prefix + name);
  }

  @Override
  public byte[] head(String name, int length) throws IOException {
    return outer.head(prefix + name, length);
  }

  @Override
  public <T> T asFile(FileReading<T> reading) throws IOException {
    throw new IOException("it is a folder inside an archive");
  }

  /** The outer archive stays open. */
  @Override
  public void close() {}
}
