package dev.metagen.generator.report;

class FormatTest {
  @Test
  void aSpreadsheetNeverRunsACell() {
    assertThat(Stream.of("=1+1", "@a", "a,\"b\"", -3).map(Format::csv)).containsExactly("'=1+1", "'@a", "\"a,\"\"b\"\"\"", "-3");
  }
}
