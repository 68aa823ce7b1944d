<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>fixture</groupId>
    <artifactId>parallel</artifactId>
    <version>1</version>
  </parent>
  <artifactId>two</artifactId>
  <properties>
    <size>8</size>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.metagen</groupId>
        <artifactId>metagen-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
