package dev.spindle.examples.demo;

import java.sql.DriverManager;

/** Prints the JDBC drivers that the class path offers. */
public final class Drivers {
  private Drivers() {}

  public static void main(String[] args) {
    System.out.println(
        "Drivers: " + DriverManager.drivers().map(driver -> driver.getClass().getName()).toList());
  }
}
