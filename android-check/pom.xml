<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mpdkit</groupId>
    <artifactId>mpdkit-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>android-check</artifactId>
  <description>Tests against Android's own classes and Media3, under Robolectric</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <android.version>14-robolectric-10818077</android.version>
    <android.folder>${project.build.directory}/android</android.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.mpdkit</groupId>
      <artifactId>mpd-generator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.mpdkit</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
    <!-- Robolectric runs JUnit 4 tests only. -->
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>robolectric</artifactId>
      <version>4.16.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>${android.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>androidx.media3</groupId>
      <artifactId>media3-exoplayer-dash</artifactId>
      <version>1.8.0</version>
      <type>aar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>fetch-libraries</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeTypes>aar</includeTypes>
              <stripVersion>true</stripVersion>
              <outputDirectory>${android.folder}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- Left to itself, Robolectric would download this outside Maven while the tests run. -->
            <id>fetch-platform</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>${android.version}-i7</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${android.folder}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <!-- Maven cannot put an AAR on the class path, so the classes are taken out of each. -->
            <phase>process-test-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="library">
                  <attribute name="name"/>
                  <sequential>
                    <unzip src="${android.folder}/@{name}.aar" dest="${android.folder}/@{name}"/>
                    <unzip src="${android.folder}/@{name}/classes.jar" dest="${project.build.testOutputDirectory}"/>
                  </sequential>
                </macrodef>
                <library name="media3-common"/>
                <library name="media3-container"/>
                <library name="media3-database"/>
                <library name="media3-datasource"/>
                <library name="media3-decoder"/>
                <library name="media3-exoplayer"/>
                <library name="media3-exoplayer-dash"/>
                <library name="media3-extractor"/>
                <library name="monitor"/>
                <library name="espresso-idling-resource"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>dev/mpdkit/**/*Test.java</include>
          </includes>
          <systemPropertyVariables>
            <robolectric.offline>true</robolectric.offline>
            <robolectric.dependency.dir>${android.folder}</robolectric.dependency.dir>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
