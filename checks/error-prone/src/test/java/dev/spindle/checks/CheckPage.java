package dev.spindle.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.bugpatterns.BugChecker;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of docs/checks, and the projects that its examples make up. */
record CheckPage(BugChecker check) {
  static final Path FOLDER = Path.of("../../docs/checks");

  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:`(META-INF[^`]+)`\n\n)?```\\w+\n(.*?)```");
  private static final Pattern FLAG = Pattern.compile("Compiled with `([^`]+)`");
  private static final String IMPORTS =
      "package com.example;\n\nimport dev.spindle.*;\nimport java.sql.*;\nimport java.util.*;\nimport java.util.stream.*;\n\n";

  String name() {
    return check.canonicalName();
  }

  String text() {
    return new Project(FOLDER).read(name() + ".md");
  }

  private String section(String title) {
    String text = text();
    int start = text.indexOf("\n## " + title + "\n");
    assertThat(start).as("section %s of %s", title, name()).isPositive();
    return text.substring(start, text.indexOf("\n## ", start + 1));
  }

  Project wrong(Path folder) {
    Project project = add(section("Wrong"), new Project(folder));
    FLAG.matcher(section("Wrong")).results().forEach(flag -> project.options(flag.group(1)));
    return project;
  }

  /** The right example shows only the files that change. */
  Project right(Path folder) {
    return add(
        section("Right"),
        add(section("Wrong").replace("patched into", ""), new Project(folder)).delete("out"));
  }

  private static Project add(String section, Project project) {
    if (section.contains("org.h2")) {
      project.library(Project.locationOf("org.h2.Driver"));
    }
    if (section.contains("patched into")) {
      Project main =
          new Project(project.path("main"))
              .source("module com.example {\n  requires static dev.spindle;\n}\n");
      main.compile().assertSucceeded();
      project.options(
          "--module-path",
          Project.join(
              List.of(main.path("out"), Project.locationOf("dev.spindle.ServiceProvider"))),
          "--patch-module",
          "com.example=" + project.folder("src"));
    }
    if (section.contains("Module `lib`")) {
      Project lib =
          new Project(project.path("lib"))
              .source("module lib { exports lib; }")
              .source(
                  "package lib; import java.util.*; public class Spi { %s }"
                      .formatted(
                          BLOCK.matcher(section).results().findFirst().orElseThrow().group(2)));
      lib.compile().assertSucceeded();
      project.library(lib.path("out"));
    }
    if (section.contains("AutoService")) {
      project.library(Project.locationOf("com.google.auto.service.AutoService"));
    }
    for (MatchResult block : BLOCK.matcher(section).results().toList()) {
      if (block.group(1) != null) {
        project.write("out/" + block.group(1), block.group(2));
      } else if (block.group(2).startsWith("module ")) {
        project.source(block.group(2));
      } else if (!block.group().startsWith("```text")) {
        for (String type : block.group(2).split("(?<=\n)\n(?=\\S)", -1)) {
          String own =
              type.matches("(?s).*\\b(Driver|DriverManager)\\b.*")
                  ? IMPORTS
                  : IMPORTS.replace("import java.sql.*;\n", "");
          project.source(own + type);
        }
      }
    }
    return project;
  }

  @Override
  public String toString() {
    return name();
  }
}
