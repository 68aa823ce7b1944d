package dev.metagen.generator;

/** Gives each test a fresh workspace. */
abstract class InWorkspace {
  Workspace work;

  @BeforeEach
  void open(@TempDir Path folder) { work = new Workspace(folder); }
}
