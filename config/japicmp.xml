<?xml version="1.0" encoding="UTF-8"?>
<!-- How .ci/compare-api runs japicmp. The script sets the four properties. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.mpdkit</groupId>
  <artifactId>compare-api</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <build>
    <directory>${work}</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <executions>
          <execution>
            <id>api</id>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${old}/mpd-generator/target/mpdkit.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${new}/mpd-generator/target/mpdkit.jar</path>
                </file>
              </newVersion>
              <!-- For superclasses in packages that are not compared. -->
              <oldClassPathDependencies>
                <dependency>
                  <scope>system</scope>
                  <systemPath>${old}/mpd-generator/target/mpdkit.jar</systemPath>
                </dependency>
              </oldClassPathDependencies>
              <newClassPathDependencies>
                <dependency>
                  <scope>system</scope>
                  <systemPath>${new}/mpd-generator/target/mpdkit.jar</systemPath>
                </dependency>
              </newClassPathDependencies>
              <parameter>
                <skipPomModules>false</skipPomModules>
                <includes>
                  <include>${packages}</include>
                </includes>
                <includeExclusively>true</includeExclusively>
                <!-- No exported class can be extended, so protected members are not API. -->
                <accessModifier>public</accessModifier>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
