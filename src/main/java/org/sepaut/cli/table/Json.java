package org.sepaut.cli.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;

/** One JSON value on one line, so that the results of many runs concatenate. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private Json() {}

  /** Something written as JSON. */
  @FunctionalInterface
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Returns one object with some fields. */
  public static String object(Content fields) throws IOException {
    StringWriter text = new StringWriter();
    write(
        json -> {
          json.writeStartObject();
          fields.writeTo(json);
          json.writeEndObject();
        },
        text);
    return text.toString();
  }

  static void write(Content content, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      content.writeTo(json);
    }
    out.write('\n');
  }
}
