package org.betashear.model.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.FileSource;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.model.Model;
import org.betashear.model.Procedure;

/** The shipped models, each read from its sheet when it is first asked for, and users' own. */
public final class Catalogue {
  /** The design codes and today's research models. */
  public static final List<String> CODES =
      Spelling.words(
          "ec2-2004 ec2-2004-uncracked ec2-2023 aci318-19 aci318-14 aci318-ps mc2010 csa-a23.3"
              + " aashto-lrfd as3600 jsce bs8110 csct bazant-yu zsutty");

  /** The models of the five research reports, and the formulas that those review. */
  public static final List<String> CLASSICS =
      Spelling.words(
          "bresler-pister bresler-pister-inflection bresler-pister-criterion schumacher"
              + " iowa-combined-stress taylor taylor-dowel taylor-interlock cfp aci318-63 unified-code-draft"
              + " kani-tooth truss moretto clark ferguson-thompson laupa");

  private static final String SHEETS = "/org/betashear/model/sheets/";
  private static final Pattern PATH = Pattern.compile("(?is).*([/\\\\].*|\\.(ya?ml|json|txt))");
  private static final Map<String, Model> LOADED = new ConcurrentHashMap<>();

  private Catalogue() {}

  public static List<String> ids() {
    return Stream.concat(CODES.stream(), CLASSICS.stream()).toList();
  }

  /** A shipped model by its id, or the sheet at a path; {@code place} is where it was named. */
  public static Model find(String idOrPath, FileSource files, Place place) {
    String name = idOrPath.strip();
    String id = name.toLowerCase(Locale.ROOT);
    if (ids().contains(id)) {
      return shipped(id);
    }
    InputFile file = sheetOf(name, files, place);
    Model own = Model.read(file);
    if (ids().contains(own.id())) {
      // Results carry only the id, so a changed copy would pass for the shipped model.
      throw file.place()
          .child("id")
          .conflict(
              "%s is the id of a shipped model. Give your sheet its own, such as my-%s.",
              own.id(), own.id());
    }
    return own;
  }

  /** The file that defines the model which {@link #find} gives. */
  public static InputFile sheetOf(String idOrPath, FileSource files, Place place) {
    String name = idOrPath.strip();
    String id = name.toLowerCase(Locale.ROOT);
    if (ids().contains(id)) {
      return sheet(id);
    }
    Optional<InputFile> file =
        PATH.matcher(name).matches() ? Optional.of(files.find(name, place)) : files.lookUp(name);
    return file.orElseThrow(
        () ->
            place.unknown(
                "there is no model %s.%s `betashear models` lists them; a sheet of your own is given by its path.",
                Spelling.excerpt(name), suggest(id)));
  }

  /** A model that the code itself names. */
  public static Model shipped(String id) {
    return LOADED.computeIfAbsent(id, key -> Model.read(sheet(key), procedure(key)));
  }

  /** The Java code of a model whose sheet has computed steps. */
  private static Optional<Procedure> procedure(String id) {
    return switch (id) {
      case "taylor" -> Optional.of(new TaylorInterlock());
      case "iowa-combined-stress" -> Optional.of(new IowaCracking());
      default -> Optional.empty();
    };
  }

  /** The file that defines a shipped model. */
  public static InputFile sheet(String id) {
    return InputFile.ofResource(SHEETS + id + ".yaml", id + ".yaml")
        .orElseThrow(() -> new IllegalArgumentException("no shipped model " + id));
  }

  private static String suggest(String id) {
    List<String> family =
        ids().stream().filter(other -> id.length() > 1 && other.startsWith(id)).toList();
    return family.isEmpty()
        ? Spelling.suggest(id, ids())
        : " Did you mean " + String.join(" or ", family) + "?";
  }
}
