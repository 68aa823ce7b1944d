// It needs a JDK 25 that does not run Maven. Where the tools are required, a missing one must fail the fixture.
return Runtime.version().feature() < 25 && (System.getenv('METAGEN_REQUIRE_TOOLS') != null || dev.metagen.maven.Fixture.jdk25().present)
