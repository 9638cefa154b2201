package org.sepaut.cli.command;

import java.util.Locale;
import org.apache.commons.text.WordUtils;
import org.sepaut.cli.args.Option;

/** The texts of {@code --help}. */
public final class Help {
  private static final int WIDTH = 92;
  private static final int OPTION_WIDTH = 30;

  private Help() {}

  public static boolean isRequest(String word) {
    return word.equals("--help") || word.equals("-h");
  }

  public static String overview() {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: sepaut COMMAND [OPTION]...

            Builds, checks, compares and draws separating automata for parity games.

            Commands:
            """);
    for (CommandName name : CommandName.values()) {
      text.append(String.format(Locale.ROOT, "  %-10s%s\n", name, name.summary));
    }
    return text
        + """

        'sepaut COMMAND --help' lists a command's options, and 'sepaut --version' the version.
        Status: 0 done or separates, 1 fails or differs, 2 wrong call or bad input, 3 no answer.

        Example:
          sepaut build -k colour -c 6 -e 9 -o a.hoa -o a.dot -o a.graphml
        """;
  }

  public static String of(CommandName name) {
    Command command = name.command();
    StringBuilder text = new StringBuilder();
    for (String form : command.usage()) {
      text.append(text.isEmpty() ? "Usage: " : "       ")
          .append("sepaut " + name + " " + form + "\n");
    }
    command
        .description()
        .lines()
        .forEach(
            paragraph -> text.append("\n" + WordUtils.wrap(paragraph, WIDTH, "\n", false) + "\n"));
    text.append("\nOptions:\n");
    for (Option option : Option.join(command.options(), Option.EVERYWHERE)) {
      String letter = option.letter.isEmpty() ? "    " : "-" + option.letter + ", ";
      appendOption(text, letter + "--" + option.word + " " + option.argument, option.help);
    }
    appendOption(text, "-h, --help", "show this text");
    return text + "\nExamples:\n" + String.join("\n", command.examples()).indent(2);
  }

  private static void appendOption(StringBuilder text, String usage, String help) {
    String indent = " ".repeat(OPTION_WIDTH);
    text.append(("  " + usage + indent), 0, OPTION_WIDTH);
    text.append(WordUtils.wrap(help, WIDTH - OPTION_WIDTH, "\n" + indent, false)).append('\n');
  }
}
