package dev.spindle.testing;

import java.util.List;

/** The README's example as a project, with a program that uses it. */
public final class ReadmeProject {
  private ReadmeProject() {}

  public static Project in(Project project, String root) {
    List<String> parts =
        List.of(Manual.codeBlock("README.md", "# Spindle", "java").split("\n\n(?=@)", -1));
    String header = "package hashes;\n" + parts.get(0) + "\n";
    for (String type : parts.subList(1, parts.size())) {
      project.write(root + "/" + Project.fileNameOf(header + type), header + type);
    }
    return project.write(
        root + "/hashes/Main.java",
        "package hashes; public class Main { public static void main(String[] args) { System.out.println(\"found \" + HashAlgorithmLoader.loadById(\"SHA-256\").get().name()); } }");
  }

  /** The finding that the README shows, without its place. */
  public static String finding() {
    return Manual.codeBlock("README.md", "# Spindle", "text")
        .lines()
        .findFirst()
        .orElseThrow()
        .replaceFirst(".*error: ", "");
  }
}
