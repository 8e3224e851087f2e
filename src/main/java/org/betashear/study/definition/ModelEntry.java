package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betashear.input.Faults;
import org.betashear.input.FileSource;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a study's model list. A study without a model has one entry, with neither label nor
 * model.
 *
 * @param label what results call it: the entry's {@code name}, else the model's id
 * @param variables the study's, with the entry's own in their place
 * @param sections the entry's own, else the study's; empty where the study is of one section, or of
 *     a beam
 */
public record ModelEntry(
    @Nullable String label,
    @Nullable Model model,
    Map<String, Variable> variables,
    List<SectionEntry> sections,
    Place place) {
  static final List<String> KEYS = List.of("id", "name", "variables", "sections");
  public static final int MAX_COUNT = 200;

  /** The names of its model's partial factors. */
  public Set<String> modelFactors() {
    return model == null ? Set.of() : model.designFactors(Map.of()).keySet();
  }

  static List<ModelEntry> readAll(Node list, ModelEntry shared, FileSource files, Faults faults) {
    if (list.items().isEmpty() || list.items().size() > MAX_COUNT) {
      throw list.overLimit(
          "a study has 1 to " + MAX_COUNT + " models. `betashear models` lists them.");
    }
    List<ModelEntry> models = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    faults.each(list.items(), entry -> models.add(read(entry, shared, files, uses, faults)));
    return List.copyOf(models);
  }

  private static ModelEntry read(
      Node entry, ModelEntry shared, FileSource files, Map<String, Integer> uses, Faults faults) {
    Node.Mapping keys =
        entry instanceof Node.Mapping mapping
            ? mapping
            : new Node.Mapping(entry.place(), Map.of("id", entry));
    keys.allowOnly(KEYS);
    Node id = keys.require("id");
    Model model = Catalogue.find(id.text(), files, id.place());
    Map<String, Variable> variables = new LinkedHashMap<>(shared.variables);
    keys.find("variables").ifPresent(own -> variables.putAll(Variable.readAll(own, faults)));
    String label = keys.find("name").map(Node::text).orElse(model.info().id());
    int use = uses.merge(label, 1, Integer::sum);
    return new ModelEntry(
        use == 1 ? label : label + " (" + use + ")",
        model,
        Collections.unmodifiableMap(variables),
        keys.find("sections").map(own -> SectionEntry.readAll(own, files)).orElse(shared.sections),
        entry.place());
  }
}
