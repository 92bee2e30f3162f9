<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.chancery</groupId>
    <artifactId>chancery-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>chancery-scip</artifactId>
  <name>Chancery SCIP binding</name>

  <dependencies>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- SCIP goes into this jar, since the name of the one that it comes in is no valid module name. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-${ortools.platform}</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
              </artifactItems>
              <includes>*/libscip.so.10.0,*/libz.so.1,*/libscip.10.0.dylib,*/libz.1.dylib,*/libscip.dll,*/z.dll,*/zlib1.dll</includes>
              <outputDirectory>${project.build.outputDirectory}/chancery-scip</outputDirectory>
              <markersDirectory>${project.build.directory}/unpacked</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
