/** Automata and games in files. */
@SuppressWarnings("requires-automatic")
module org.sepaut.export {
  requires transitive org.sepaut.construct;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.jgrapht.io;

  exports org.sepaut.export;
}
