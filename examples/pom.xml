<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.chancery</groupId>
    <artifactId>chancery-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>chancery-examples</artifactId>
  <name>Chancery examples</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.chancery</groupId>
      <artifactId>chancery-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only so that Maven builds the processor first; a project of your own does not need this. -->
    <dependency>
      <groupId>dev.chancery</groupId>
      <artifactId>chancery-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>*.ccp</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.chancery</groupId>
                  <artifactId>chancery-processor</artifactId>
                  <version>${project.version}</version>
                </path>
                <path>
                  <groupId>com.google.auto.service</groupId>
                  <artifactId>auto-service</artifactId>
                  <version>${auto-service.version}</version>
                </path>
              </annotationProcessorPaths>
              <!-- Recompiles when a model changes; docs/build.md says how. -->
              <outputDirectory>${project.build.outputDirectory}/.</outputDirectory>
              <fileExtensions>class,jar,ccp</fileExtensions>
              <compilerArgs combine.children="append">
                <!-- No processor claims the nullness annotations, and none should. -->
                <arg>-Xlint:-processing</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
