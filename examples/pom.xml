<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.metagen</groupId>
    <artifactId>metagen-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>metagen-examples</artifactId>
  <description>Example programs, and the tests that use Metagen from outside. They are not published.</description>
  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.metagen</groupId>
      <artifactId>metagen-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- So that its jar is built first. -->
    <dependency>
      <groupId>dev.metagen</groupId>
      <artifactId>metagen-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <excludedGroups>${skippedTags}</excludedGroups>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 --add-modules=jdk.incubator.vector</argLine>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
