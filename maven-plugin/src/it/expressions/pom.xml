<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>fixture</groupId>
  <artifactId>expressions</artifactId>
  <version>1-SNAPSHOT</version>
  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>@commons-math.version@</version>
      <classifier>sources</classifier>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.metagen</groupId>
        <artifactId>metagen-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <kernels>
                <kernel>
                  <method>org.apache.commons.math3.util.MathArrays.scaleInPlace</method>
                  <sizes>${size}</sizes>
                  <arg>val=${session.request.degreeOfConcurrency} + 2.0</arg>
                  <name>${mojoExecution.goal}</name>
                  <sourcePath>${settings.localRepository}/org/apache/commons/commons-math3/@commons-math.version@/commons-math3-@commons-math.version@-sources.jar</sourcePath>
                </kernel>
              </kernels>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
