/** Parity games, the checks of separation, and solving. */
@SuppressWarnings("requires-automatic")
module org.sepaut.verify {
  requires transitive org.sepaut.construct;
  requires it.unimi.dsi.fastutil.core;
  requires org.ow2.sat4j.core;

  exports org.sepaut.verify;
}
