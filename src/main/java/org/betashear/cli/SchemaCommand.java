package org.betashear.cli;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.InputFile;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.reliability.method.Methods;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.variable.DistributionSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "schema",
    description = "Print the JSON Schema of a study, for completion and checks in an editor.",
    footer = {
      "%nExample:",
      "  betashear schema > study.schema.json",
      "%nThen start a YAML study with:",
      "  # yaml-language-server: $schema=study.schema.json"
    })
final class SchemaCommand implements Runnable {
  private static final Pattern ENUM = Pattern.compile("\"enum\": \\[([^]]*)]");

  @Spec private CommandSpec spec = CommandSpec.create();

  @SuppressWarnings(
      "UnusedVariable") // every command takes --json, and this one prints nothing else
  @Option(names = "--json", hidden = true)
  private boolean json;

  @Override
  public void run() {
    String schema =
        InputFile.ofResource("/org/betashear/cli/study.schema.json", "the schema")
            .orElseThrow()
            .text(1)
            .replace("@kinds", joined(StudyKind.Id.words()))
            .replace("@methods", joined(Methods.ids()))
            .replace("@families", joined(DistributionSpec.families()))
            .replace("@models", joined(Catalogue.ids()));
    Console.of(spec)
        .out()
        .print(
            ENUM.matcher(schema).replaceAll(words -> Matcher.quoteReplacement(inAnyCase(words))));
  }

  /** For the inside of one quoted word in a list. */
  private static String joined(List<String> words) {
    return String.join("\", \"", words);
  }

  /** A study's words run in any case. The enum stays, for an editor to complete from. */
  private static String inAnyCase(MatchResult words) {
    StringBuilder pattern = new StringBuilder();
    for (char c : words.group(1).replaceAll("[\"\\s]", "").replace(',', '|').toCharArray()) {
      pattern.append(Character.isLetter(c) ? "[" + c + Character.toUpperCase(c) + "]" : c);
    }
    return "\"anyOf\": [{%s}, {\"type\": \"string\", \"pattern\": \"^(%s)$\"}]"
        .formatted(words.group(), pattern);
  }
}
