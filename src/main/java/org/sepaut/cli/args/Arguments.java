package org.sepaut.cli.args;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/**
 * A command's parsed options. Each wrong value becomes a {@link UsageException} that names its
 * option.
 */
public final class Arguments {
  private final CommandLine line;

  private Arguments(CommandLine line) {
    this.line = line;
  }

  public static Arguments parse(String command, List<Option> own, List<String> words) {
    List<Option> known = Option.join(own, Option.EVERYWHERE);
    Options options = new Options();
    for (Option option : known) {
      options.addOption(
          option.letter.isEmpty() ? null : option.letter,
          option.word,
          !option.argument.isEmpty(),
          option.help);
    }
    String[] respelled = respell(words, known);
    try {
      DefaultParser parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get();
      Arguments arguments = new Arguments(parser.parse(options, respelled));
      for (Option option : known) {
        if (!option.mayBeRepeated() && arguments.all(option).size() > 1) {
          throw new UsageException(option + " is given more than once.");
        }
      }
      return arguments;
    } catch (UnrecognizedOptionException e) {
      throw unknownOption(command, known, e.getOption());
    } catch (MissingArgumentException e) {
      Option option =
          known.stream()
              .filter(candidate -> candidate.word.equals(e.getOption().getLongOpt()))
              .findFirst()
              .orElseThrow();
      throw new UsageException(option + " needs a value: " + option.help + ".");
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Gives options their British spelling, and leaves their values and all after {@code --} alone.
   */
  private static String[] respell(List<String> words, List<Option> known) {
    String[] respelled = words.toArray(new String[0]);
    for (int i = 0; i < respelled.length && !respelled[i].equals("--"); i++) {
      String word = respelled[i];
      int end = word.contains("=") ? word.indexOf('=') : word.length();
      String british = Spelling.british(word.substring(0, end)) + word.substring(end);
      for (Option option : known) {
        if (option.isSpelled(british)) {
          respelled[i] = british;
          i += option.argument.isEmpty() || end < word.length() ? 0 : 1;
          break;
        }
      }
    }
    return respelled;
  }

  private static UsageException unknownOption(String command, List<Option> known, String typed) {
    String name = typed.replaceFirst("=.*", "");
    List<String> names = known.stream().map(option -> "--" + option.word).toList();
    if (names.contains(name)) {
      return new UsageException(name + " takes no value.");
    }
    // An option of another command is no slip of the fingers.
    boolean exists = Stream.of(Option.values()).anyMatch(option -> option.isSpelled(name));
    return new UsageException(
        name
            + " is not an option of "
            + command
            + "."
            + (exists ? "" : Spelling.suggestion(name, names))
            + " 'sepaut "
            + command
            + " --help' lists them.");
  }

  public boolean has(Option option) {
    return line.hasOption(option.word);
  }

  public List<String> all(Option option) {
    String[] values = line.getOptionValues(option.word);
    return values == null ? List.of() : List.of(values);
  }

  /** Returns the values of an option without repeats, or else {@code otherwise}. */
  public List<String> distinct(Option option, List<String> otherwise) {
    return has(option) ? List.copyOf(new LinkedHashSet<>(all(option))) : otherwise;
  }

  public Optional<String> text(Option option) {
    return Optional.ofNullable(line.getOptionValue(option.word));
  }

  public OptionalLong number(Option option, long min, long max) {
    return has(option)
        ? OptionalLong.of(Numbers.parse(option.toString(), text(option).orElseThrow(), min, max))
        : OptionalLong.empty();
  }

  /** Returns whether an option has the value {@code none}, which lifts a bound. */
  public boolean isNone(Option option) {
    return text(option).filter(value -> value.strip().equalsIgnoreCase("none")).isPresent();
  }

  /** Returns whether an option gives a bound. */
  public boolean bounds(Option option) {
    return has(option) && !isNone(option);
  }

  public OptionalLong bound(Option option, long min, long max) {
    return isNone(option) ? OptionalLong.empty() : number(option, min, max);
  }

  public OptionalInt integer(Option option, int min, int max) {
    OptionalLong number = number(option, min, max);
    return number.isPresent() ? OptionalInt.of((int) number.getAsLong()) : OptionalInt.empty();
  }

  public <T> Optional<T> choice(Option option, T[] values) {
    return has(option)
        ? Optional.of(choose(option, text(option).orElseThrow(), values))
        : Optional.empty();
  }

  /** Returns the values of a list with commas, or nothing if the option is absent. */
  public <T> List<T> choices(Option option, T[] values) {
    return text(option).stream()
        .flatMap(text -> Arrays.stream(text.split(",", -1)))
        .map(word -> choose(option, word, values))
        .toList();
  }

  /** Takes a format by its name, or by an ending that {@code ofEnding} knows. */
  public <T> Optional<T> format(Option option, T[] values, Function<String, Optional<T>> ofEnding) {
    return text(option)
        .map(word -> word.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", ""))
        .filter(ending -> ending.matches("[a-z]+"))
        .flatMap(ofEnding)
        .or(() -> choice(option, values));
  }

  private static <T> T choose(Option option, String word, T[] values) {
    Optional<T> value = Spelling.find(word, List.of(values));
    if (value.isEmpty()) {
      throw new UsageException(
          option
              + " cannot be '"
              + word
              + "'."
              + Spelling.suggestion(word, List.of(values))
              + " It takes "
              + Spelling.choices(values)
              + ".");
    }
    return value.get();
  }

  public void require(Option option) {
    if (!has(option)) {
      throw new UsageException(option + " is missing: " + option.help + ".");
    }
  }

  /** Refuses options that would otherwise be ignored without a word. */
  public void forbid(String because, List<Option> options) {
    for (Option option : options) {
      if (has(option)) {
        throw new UsageException(option + " " + because + ".");
      }
    }
  }

  /** Returns the words that are not options, of which there may be at most {@code max}. */
  public List<String> operands(int max) {
    List<String> operands = line.getArgList();
    if (operands.size() > max) {
      throw new UsageException(
          "'" + operands.get(max) + "' is neither an option nor the value of one.");
    }
    return operands;
  }

  public static Path path(String name) {
    try {
      if (name.isEmpty()) {
        throw new UsageException("a file's name is empty.");
      }
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "'" + name + "' cannot be a file's name here: " + e.getReason() + ".");
    }
  }
}
