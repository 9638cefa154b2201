package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Numbers;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.check.Check;
import org.sepaut.cli.check.SingleCheck;
import org.sepaut.cli.check.Verification;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;

/** {@code sepaut verify}. */
final class VerifyCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of("-c C BOUND [OPTION]...", "FILE BOUND [OPTION]...");
  }

  @Override
  public String description() {
    return "Checks by exhaustive search that the automaton separates every game with at most N"
        + " vertices (by default, a few seconds' worth) that keeps to the other bounds. With"
        + " --method blocks and no -n, it covers the games of every size. Exits with 0 if it"
        + " does, and with 1 and a counterexample if not; under -n that is a smallest one.\n"
        + AutomatonOptions.TERMS
        + " A FILE needs its BOUND too, unless it is HOA with a bound in its header.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut verify -c 4 -e 3 --vertices 6",
        "sepaut verify -c 6 -e 9 --method blocks",
        "sepaut verify -c 4 -e 3 --vertices 3 --method games --json");
  }

  @Override
  public List<Option> options() {
    return Option.join(
        AutomatonOptions.OPTIONS,
        Option.join(List.of(Option.METHOD, Option.SHARD), SingleCheck.OPTIONS));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    AutomatonOptions source = AutomatonOptions.of(arguments);
    return SingleCheck.run(
        arguments,
        source,
        () -> source.load(console, execution),
        check(arguments, console, execution),
        console,
        execution);
  }

  private static Check check(Arguments arguments, Console console, Execution execution) {
    Optional<Search.Method> method = arguments.choice(Option.METHOD, Search.Method.values());
    Optional<Shard> shard = arguments.text(Option.SHARD).map(VerifyCommand::parseShard);
    boolean byBlocks = method.equals(Optional.of(Search.Method.BLOCKS));
    if (byBlocks && shard.orElse(Shard.WHOLE).count() > 1) {
      throw new UsageException(
          Option.SHARD
              + " does not go with --method blocks, in which each size builds on all smaller"
              + " ones.");
    }
    boolean mayTakeBlocks = byBlocks || (method.isEmpty() && shard.isEmpty());
    OptionalLong size =
        arguments.bound(
            Option.VERTICES,
            1,
            mayTakeBlocks ? Construction.MAX_EVEN_VERTICES : Search.MAX_VERTICES);
    return (subject, notes) -> {
      Automaton automaton = subject.automaton();
      GameClass games = automaton.convention().games();
      if (automaton.convention().bound().isEmpty()
          && games.even().isEmpty()
          && games.odd().isEmpty()) {
        throw Check.missingBound(automaton);
      }
      return new Verification(size, method, shard, console, execution).run(subject);
    };
  }

  private static Shard parseShard(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2) {
      throw new UsageException(Option.SHARD + " must be I/N, as in 2/8, not '" + text + "'.");
    }
    int count =
        (int) Numbers.parse("N in " + Option.SHARD + " I/N", parts[1], 1, Integer.MAX_VALUE);
    return new Shard(
        (int) Numbers.parse("I in " + Option.SHARD + " I/N", parts[0], 1, count), count);
  }
}
