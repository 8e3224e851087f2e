package org.betashear.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.betashear.study.Version;
import org.junit.jupiter.api.Test;

/** Holds THIRD-PARTY.txt and the licence texts to the libraries whose classes are in the jar. */
class LicencesIT {
  private static final Path JAR = Path.of("target/betashear.jar");
  private static final Path REPOSITORY = Path.of(System.getProperty("maven.downloads"));
  private static final String LIST = "THIRD-PARTY.txt";
  private static final String CLASS = "(?!META-INF/|module-info).*\\.class";

  private static List<String> entries(Path archive, String pattern) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(name -> name.matches(pattern)).toList();
    }
  }

  private static String text(Path archive, String name) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertThat(zip.getEntry(name)).as("%s in %s", name, archive).isNotNull();
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), ISO_8859_1);
    }
  }

  private static List<String> inTheList(String pattern) throws IOException {
    String list = text(JAR, "META-INF/" + LIST);
    return Pattern.compile(pattern).matcher(list).results().map(MatchResult::group).toList();
  }

  /**
   * Those of the tests' class path. Together they must account for every class that is not ours.
   */
  private static List<Path> bundledLibraries() throws IOException {
    Set<String> unexplained = new HashSet<>(entries(JAR, "(?!org/betashear/)" + CLASS));
    List<Path> bundled = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path library = Path.of(entry);
      if (library.startsWith(REPOSITORY)
          && unexplained.removeAll(Set.copyOf(entries(library, CLASS)))) {
        bundled.add(library);
      }
    }
    assertThat(unexplained).isEmpty();
    return bundled;
  }

  private static String coordinates(Path library) {
    Path version = REPOSITORY.relativize(library).getParent();
    Path artifact = version.getParent();
    String group = artifact.getParent().toString().replace(File.separatorChar, '.');
    return group + ":" + artifact.getFileName() + ":" + version.getFileName();
  }

  @Test
  void theListNamesExactlyWhatIsBundled() throws IOException {
    assertThat(inTheList("[\\w.-]+:[\\w.-]+:[\\w.]+"))
        .containsExactlyInAnyOrderElementsOf(
            bundledLibraries().stream().map(LicencesIT::coordinates).toList());
  }

  @Test
  void everyLicenceAndNoticeThatALibraryCarriesIsKept() throws IOException {
    int notices = 0;
    for (Path library : bundledLibraries()) {
      for (String name : entries(library, "(?i)(?!.*(\\.class|/)$).*(licen[cs]e|notice).*")) {
        assertThat(text(JAR, name).contains(text(library, name)))
            .as("%s of %s", name, library)
            .isTrue();
        notices++;
      }
    }
    assertThat(notices).isPositive();
  }

  @Test
  void theJarAndTheZipHaveEveryTextThatTheListCites() throws IOException {
    String folder = "betashear-" + Version.current();
    List<String> cited = new ArrayList<>(inTheList("licenses/[\\w.-]+\\.txt"));
    assertThat(cited).hasSameSizeAs(Path.of("src/dist/licenses").toFile().list());
    cited.add(LIST);
    for (String name : cited) {
      String source = Files.readString(Path.of("src/dist", name), ISO_8859_1);
      assertThat(text(JAR, "META-INF/" + name)).isEqualTo(source);
      assertThat(text(Path.of("target", folder + ".zip"), folder + "/" + name)).isEqualTo(source);
    }
  }
}
