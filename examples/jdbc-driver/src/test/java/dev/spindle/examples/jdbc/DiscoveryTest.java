package dev.spindle.examples.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

/** Never names the driver's class, so only the service file can have loaded it. */
class DiscoveryTest {
  @Test
  void driverManagerFindsTheDriverAndThatFindsH2() throws SQLException {
    try (Connection plain = DriverManager.getConnection("jdbc:h2:mem:shop");
        Connection manual = DriverManager.getConnection("jdbc:manual:h2:mem:shop");
        Statement reader = plain.createStatement();
        Statement writer = manual.createStatement()) {
      reader.execute("create table item (name varchar)");
      writer.execute("insert into item values ('spindle')");
      assertThat(count(reader)).isZero();

      manual.commit();
      assertThat(count(reader)).isOne();
    }
  }

  private static int count(Statement statement) throws SQLException {
    try (ResultSet rows = statement.executeQuery("select count(*) from item")) {
      assertThat(rows.next()).isTrue();
      return rows.getInt(1);
    }
  }
}
