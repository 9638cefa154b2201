package org.sepaut.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepaut.cli.command.CommandName;

/** Runs the examples that each command's help ends with. */
class HelpIT {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(CommandName.class)
  void theExamplesWork(CommandName name) throws Exception {
    Call.shell(folder, name.command().help().examples()).expect(0);
  }
}
