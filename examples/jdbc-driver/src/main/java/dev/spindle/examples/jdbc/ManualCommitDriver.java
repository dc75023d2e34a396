package dev.spindle.examples.jdbc;

import dev.spindle.ServiceProvider;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens {@code jdbc:manual:REST} as {@code jdbc:REST}, without committing by itself. */
@ServiceProvider
public final class ManualCommitDriver implements Driver {
  private static final String PREFIX = "jdbc:manual:";

  // DriverManager discards what ServiceLoader gives it, and waits for this call.
  static {
    try {
      DriverManager.registerDriver(new ManualCommitDriver());
    } catch (SQLException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.startsWith(PREFIX);
  }

  @Override
  public @Nullable Connection connect(String url, Properties info) throws SQLException {
    if (!acceptsURL(url)) {
      return null;
    }
    Connection connection = DriverManager.getConnection(realUrl(url), info);
    connection.setAutoCommit(false);
    return connection;
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) throws SQLException {
    return DriverManager.getDriver(realUrl(url)).getPropertyInfo(realUrl(url), info);
  }

  private static String realUrl(String url) {
    return "jdbc:" + url.substring(PREFIX.length());
  }

  @Override
  public int getMajorVersion() {
    return 1;
  }

  @Override
  public int getMinorVersion() {
    return 0;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException("This driver does not log");
  }
}
