package org.betashear.study.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.betashear.input.InputFile;
import org.betashear.study.definition.StudyDefinition;

/**
 * All that decides a run's result. Its components are part of the checkpoint format.
 *
 * @param numerics see {@link Corrections}
 * @param study the SHA-256 of the study's text
 * @param changes what the command line replaced, but for the seed
 * @param files the SHA-256 of each sheet and table that the study reads
 */
record Identity(
    int numerics, long seed, String study, List<String> changes, Map<String, String> files) {
  static Identity of(StudyDefinition study, StudyFiles files) {
    return new Identity(
        Corrections.numerics(study),
        study.settings().options().seed(),
        digest(study.source().text().replace("\r\n", "\n").getBytes(UTF_8)),
        study.source().changes().stream()
            .filter(change -> !(change.isKey() && change.name().equals("seed")))
            .map(change -> change.name() + "=" + change.value())
            .toList(),
        files.digests());
  }

  /** Whether the other is this very run, under a release whose numbers were corrected since. */
  boolean corrects(Identity other) {
    return other.numerics < numerics
        && other.equals(new Identity(other.numerics, seed, study, changes, files));
  }

  /** Twelve hexadecimal digits, which keep the checkpoints of different runs apart. */
  String tag() {
    return digest(RecordJson.write(this)).substring(0, 12);
  }

  /** What sets a checkpoint's identity apart from this one, and how to get back to it. */
  String difference(Identity stored) {
    if (stored.numerics != numerics) {
      return "it was made by a release of betashear whose numbers differ from this one's (numerics %s, not %s). Resume it with that release"
          .formatted(stored.numerics, numerics);
    }
    if (!stored.study.equals(study)) {
      return "it belongs to another study, or the study has been edited since. Resume it with the study as it was";
    }
    if (stored.seed != seed) {
      return "it was made with seed %s, not %s. Resume it with --seed %s"
          .formatted(stored.seed, seed, stored.seed);
    }
    if (!stored.changes.equals(changes)) {
      return "it was made with %s on the command line, not %s. Resume it with the same --set, --samples and --method"
          .formatted(describe(stored.changes), describe(changes));
    }
    List<String> edited =
        files.entrySet().stream()
            .filter(file -> !file.getValue().equals(stored.files.get(file.getKey())))
            .map(Map.Entry::getKey)
            .toList();
    return (edited.isEmpty() ? "a file that the study reads" : String.join(" and ", edited))
        + " changed after it was made. Resume it with the files as they were";
  }

  private static String describe(List<String> changes) {
    return changes.isEmpty() ? "no changes" : String.join(", ", changes);
  }

  static String digest(byte[] content) {
    return HexFormat.of().formatHex(sha256().digest(content));
  }

  static String digest(InputFile file) {
    MessageDigest digest = sha256();
    try (InputStream in = file.open();
        OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      in.transferTo(out);
    } catch (IOException e) {
      throw file.unusable("the file cannot be read (" + e + "). Check its permissions.");
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
