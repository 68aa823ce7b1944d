// It needs a JDK 25 that does not run Maven.
return Runtime.version().feature() < 25 && dev.metagen.maven.Fixture.jdk25().present
