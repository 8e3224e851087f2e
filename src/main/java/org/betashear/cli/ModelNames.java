package org.betashear.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.input.Faults;
import org.betashear.input.FileSource;
import org.betashear.input.Place;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;

/** The models that a command line names, by id or by path. */
final class ModelNames {
  private ModelNames() {}

  /** The names in a word that has commas between them. */
  static List<String> split(String word) {
    return Stream.of(word.split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Each model once. It reports every name that is wrong. */
  static List<Model> find(List<String> names) {
    if (names.isEmpty()) {
      throw Place.NOWHERE.missing(
          "the model is missing. Name one first, such as ec2-2004; `betashear models` lists them.");
    }
    Faults faults = new Faults();
    Set<Model> models = new LinkedHashSet<>();
    faults.each(
        new LinkedHashSet<>(names),
        name -> models.add(Catalogue.find(name, FileSource.workingFolder(), Place.NOWHERE)));
    faults.throwIfAny();
    return List.copyOf(models);
  }
}
