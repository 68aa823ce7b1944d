<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.metagen</groupId>
    <artifactId>metagen-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>metagen-kernels</artifactId>
  <description>The kernels that are bundled with the runtime, generated and verified during the build.</description>

  <properties>
    <!-- Users never call these classes, so nobody reads their Javadoc. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.metagen</groupId>
        <artifactId>metagen-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- Without a phase, even `mvn clean` looks the plugin up, before it is built. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <packageName>dev.metagen.kernels</packageName>
          <kernels>
            <!-- Whole short transforms, as straight-line code. -->
            <kernel><transform>internal-kernel:fft</transform><sizes>1..16,18..25,29,31,32,64</sizes><type>double,float</type><norm>none</norm></kernel>
            <!-- Only here is a kernel with more operations measurably faster. -->
            <kernel><transform>internal-kernel:fft</transform><sizes>17</sizes><type>double,float</type><norm>none</norm><algorithm>winograd</algorithm></kernel>
            <kernel><transform>internal-kernel:real-fft</transform><sizes>1..16,32,64</sizes><type>double,float</type><norm>none</norm></kernel>
            <kernel><transform>internal-kernel:hartley</transform><sizes>1..16,32,64</sizes><type>double,float</type><norm>none</norm><direction>forward</direction></kernel>
            <kernel><transform>internal-kernel:haar</transform><sizes>1,2,4,8,16,32</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-kernel:slant</transform><sizes>1,2,4,8,16</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-kernel:dct</transform><sizes>1..16,32,64</sizes><type>double,float</type><norm>none</norm></kernel>
            <!-- The passes from which the runtime composes longer ones. The definition of each, in the module spec, states its sizes. -->
            <kernel><transform>internal-pass:all</transform></kernel>
          </kernels>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <debug>false</debug>
              <!-- The incubator warning cannot be silenced, so this module is compiled without -Werror. -->
              <compilerArgs combine.self="override">
                <arg>-g:none</arg>
                <arg>-proc:none</arg>
                <arg>-XDstringConcat=inline</arg>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=dev.metagen.kernels=jdk.incubator.vector</arg>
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
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
