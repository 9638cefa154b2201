package org.sepaut.cli.load;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.args.ClassLists;
import org.sepaut.cli.args.Conventions;
import org.sepaut.cli.args.UsageException;
import org.sepaut.construct.Construction;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.Update;
import org.sepaut.construct.Variant;

/**
 * All automata that a call names, in order. Each member is made when it is asked for.
 *
 * @param perFile so many members in a row come from one file
 * @param isList whether some option has a list, even one with a single value
 */
public record Members(int size, IntFunction<Member> maker, int perFile, boolean isList) {
  /** Returns each kind with each update, for each class of the lists. */
  public static Members ofKinds(
      List<Variant> kinds,
      List<Update> updates,
      ClassLists lists,
      Source.Derivation derivation,
      boolean isList) {
    int perClass = kinds.size() * updates.size();
    return new Members(
        size(lists.size(), perClass),
        index -> {
          PartialClass given = lists.combination(index / perClass).singleValues();
          Construction construction =
              Construction.of(
                  kinds.get(index % perClass / updates.size()),
                  updates.get(index % updates.size()),
                  Conventions.forKind(given, given.highest().orElseThrow()));
          return new Member(new Source.Built(construction, derivation), given);
        },
        1,
        isList);
  }

  /** Returns each file for each class of the lists, or several paired files each for its own. */
  public static Members ofFiles(List<Source.File> files, ClassLists lists, boolean isList) {
    int classes = lists.size();
    int perFile = lists.paired() && files.size() > 1 ? 1 : classes;
    return new Members(
        size(files.size(), perFile),
        index -> {
          PartialClass given = lists.combination(index % classes).singleValues();
          return new Member(files.get(index / perFile).describedBy(given), given);
        },
        perFile,
        isList);
  }

  private static int size(long groups, int each) {
    if (each > 1 && groups * each > ClassLists.MAX_CLASSES) {
      throw new UsageException(
          "the lists make "
              + groups * each
              + " combinations, and a call takes at most "
              + ClassLists.MAX_CLASSES
              + ". Shorten one of them.");
    }
    return (int) (groups * each);
  }

  /** Returns whether the call names several automata, or a list that could have had several. */
  public boolean areSeveral() {
    return size > 1 || isList;
  }

  public Member get(int index) {
    return maker.apply(index);
  }

  public Stream<Member> stream() {
    return IntStream.range(0, size).mapToObj(maker);
  }

  /** Returns the names of the files that are read, which no output may replace. */
  public List<String> fileNames() {
    return IntStream.range(0, size / perFile)
        .mapToObj(file -> get(file * perFile).source().fileName())
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .toList();
  }
}
