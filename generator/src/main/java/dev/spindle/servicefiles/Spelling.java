package dev.spindle.servicefiles;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int MAX_FOLDER_EDITS = 2;

  private Spelling() {}

  /** Whether a folder's name could be a slip for these letters, whatever its punctuation. */
  public static boolean resembles(String folder, String letters) {
    // Every build asks this of every package, so the cheap test comes first.
    if (folder.length() < letters.length() - MAX_FOLDER_EDITS) {
      return false;
    }
    StringBuilder typed = new StringBuilder();
    for (int i = 0; i < folder.length(); i++) {
      if (folder.charAt(i) < 128 && Character.isLetter(folder.charAt(i))) {
        typed.append(folder.charAt(i));
      }
    }
    return Math.abs(typed.length() - letters.length()) <= MAX_FOLDER_EDITS
        && distance(typed.toString(), letters) <= MAX_FOLDER_EDITS;
  }

  /** The candidate that the fewest edits lead to, ignoring case, if that is at most the limit. */
  public static Optional<String> nearest(String typed, Collection<String> candidates, int limit) {
    return candidates.stream()
        .filter(candidate -> Math.abs(candidate.length() - typed.length()) <= limit)
        .filter(candidate -> distance(typed, candidate) <= limit)
        .min(
            Comparator.comparingInt((String candidate) -> distance(typed, candidate))
                .thenComparing(Comparator.naturalOrder()));
  }

  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
