<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.metagen</groupId>
    <artifactId>metagen-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>metagen-runtime</artifactId>
  <description>Fast transforms of any length, in pure Java.</description>

  <dependencies>
    <dependency>
      <groupId>dev.metagen</groupId>
      <artifactId>metagen-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Kryo 4 is Spark's. Kryo 5 has other defaults, and here another package name. -->
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo-shaded</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware.kryo</groupId>
      <artifactId>kryo5</artifactId>
      <version>5.6.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The names of local variables would be a fifth of the jar, which is not compressed. -->
              <debuglevel>source,lines</debuglevel>
              <compilerArgs combine.children="append">
                <!-- Linking a string concatenation at run time would double the time to the first result. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            <!-- Inflating the classes would delay the first result by 7%. -->
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>${runtimeForks}</forkCount>
          <argLine>--add-modules=jdk.incubator.vector -Xmx6g ${vectorJvm}</argLine>
        </configuration>
        <executions>
          <execution>
            <id>scalar</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Xmx6g ${scalarJvm}</argLine>
              <includes>
                <include>${scalarTests}</include>
              </includes>
              <excludes>
                <exclude>**/ArchitectureTest.java</exclude>
                <exclude>**/ExactConvolutionTest.java</exclude>
                <exclude>**/ForkedJvmTest.java</exclude>
                <exclude>**/NttTest.java</exclude>
                <exclude>**/FallbackTest.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
