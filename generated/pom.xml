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
  <description>The stock kernels of the runtime, generated and verified during the build.</description>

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
            <!-- The passes from which the runtime composes longer ones. A size is a radix, or radix x count to fix the count. -->
            <kernel><transform>internal-pass:fft-whole</transform><sizes>4x4,8x4,8x8</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:fft-leaf</transform><sizes>2..13,15,16,8x512,16x8,16x16,16x32,16x64,16x128,16x256</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:fft-combine</transform><sizes>2..13,15,16,4x128,4x512,4x1024,8x16,8x128,8x256,16x16</sizes><type>double,float</type></kernel>
            <!-- Radix 15 would be too long for the C1 of JDK 17. -->
            <kernel><transform>internal-pass:fft-spread-combine</transform><sizes>2..13,16,4x16,4x128,4x256,4x512,8x8,8x16,8x64,8x128,16x16</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:strip-leaf</transform><sizes>2..8</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:strip-combine</transform><sizes>2..8</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:real-gather</transform><sizes>8</sizes><type>double,float,int,long</type></kernel>
            <kernel><transform>internal-pass:complex-gather</transform><sizes>8</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:tile-load</transform><sizes>1,2,4</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:tile-stage</transform><sizes>1x1,1x2,1x4,1x8,1x16,1x32,1x64,1x128,1x256,1x512,2x1,2x2,2x4,2x8,2x16,2x32,2x64,4x1,4x2,4x4,4x8,4x16,4x32,4x64,4x128,4x256,4x512,4x1024</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:tile-turn</transform><sizes>1,2,4</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:tile-store</transform><sizes>1,2,4</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:walsh-runs</transform><sizes>2,4,8,16</sizes><type>double,float,int,long</type></kernel>
            <kernel><transform>internal-pass:walsh-columns</transform><sizes>2,4,8</sizes><type>double,float,int,long</type></kernel>
            <kernel><transform>internal-pass:real-untangle</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:real-spread-untangle</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:hartley-untangle</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:dct-untangle</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:dct-strip-untangle</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:dct-shuffle</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:multiply</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:twist</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:fir</transform><sizes>1..8</sizes><type>double,float</type></kernel>
            <kernel><transform>internal-pass:haar-split</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:slant-turn</transform><type>double,float</type></kernel>
            <kernel><transform>internal-pass:small-ntt</transform><sizes>2,4,4x1,4x4,4x16,4x64</sizes><type>long</type></kernel>
            <kernel><transform>internal-pass:wide-ntt</transform><sizes>2,4,4x1,4x4,4x16,4x64</sizes><type>long</type></kernel>
            <kernel><transform>internal-pass:zip</transform><type>double,float</type></kernel>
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
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <option>--add-modules=jdk.incubator.vector</option>
            <option>--add-reads=dev.metagen.kernels=jdk.incubator.vector</option>
          </additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
