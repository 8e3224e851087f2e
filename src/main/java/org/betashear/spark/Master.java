package org.betashear.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.Spelling;

/**
 * What can be known of a master's address without Spark, which takes a minute to give up on one.
 */
final class Master {
  private static final String COUNT = "\\s*[1-9][0-9]{0,5}\\s*";
  private static final Pattern LOCAL =
      Pattern.compile(
          "local(\\[(\\*|[1-9][0-9]{0,3})(\\s*,"
              + COUNT
              + ")?])?|local-cluster\\["
              + COUNT
              + ","
              + COUNT
              + ","
              + COUNT
              + "]");
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLIS = 5000;

  private Master() {}

  /** Whether all its processes are on this machine. */
  static boolean isLocal(String master) {
    return LOCAL.matcher(master).matches();
  }

  /** Refuses what is no master's address, and a standalone master that does not answer. */
  static void check(String master) {
    if (master.startsWith(STANDALONE)) {
      if (Arrays.stream(master.substring(STANDALONE.length()).split(",", -1))
          .noneMatch(Master::answers)) {
        throw fault(
            "nothing answers at %s. Check its host and port, and that the master is running."
                .formatted(master));
      }
    } else if (!isLocal(master) && !master.equals("yarn") && !master.startsWith("k8s://")) {
      throw notAMaster(master);
    }
  }

  static BadInputException fault(String message) {
    return Place.ofArgument("--spark").unusable(message);
  }

  private static boolean answers(String hostAndPort) {
    InetSocketAddress address;
    try {
      URI uri = URI.create(STANDALONE + hostAndPort);
      address = new InetSocketAddress(uri.getHost(), uri.getPort());
    } catch (IllegalArgumentException e) {
      throw notAMaster(STANDALONE + hostAndPort);
    }
    try (Socket socket = new Socket()) {
      socket.connect(address, CONNECT_MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static BadInputException notAMaster(String master) {
    return fault(
        Spelling.excerpt(master)
            + " is not a Spark master. Give spark://HOST:PORT, yarn, k8s://URL, local[THREADS] or local-cluster[EXECUTORS,CORES,MEGABYTES].");
  }
}
