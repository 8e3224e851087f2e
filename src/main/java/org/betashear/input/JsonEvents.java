package org.betashear.input;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Feeds JSON to a tree. Comments and trailing commas, which editors allow, are allowed. */
final class JsonEvents {
  private JsonEvents() {}

  static void feed(String text, Place file, TreeBuilder tree) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            // NaN is refused later, where its key is known.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
      boolean ended = false;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        if (ended) {
          throw file.atLine(line).malformed("there is more after the closing brace. Remove it.");
        }
        switch (token) {
          case START_OBJECT, START_ARRAY -> tree.start(token == JsonToken.START_OBJECT, line);
          case END_OBJECT, END_ARRAY -> tree.end();
          case VALUE_NULL -> tree.scalar("", line);
          default -> tree.scalar(parser.getString(), line);
        }
        ended = parser.streamReadContext().inRoot();
      }
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      String cause =
          String.valueOf(e.getOriginalMessage())
              .split(" \\(start marker| \\(for |: enable `|\n", 2)[0];
      throw file.atLine(line)
          .malformed(
              "this is not valid JSON: %s. Check the quotes, commas and brackets; a number takes a decimal point.",
              Spelling.printable(cause));
    }
  }
}
