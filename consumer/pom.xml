<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.chancery</groupId>
    <artifactId>chancery-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>chancery-consumer</artifactId>
  <name>Chancery consumer</name>
  <description>Builds the separate project in src/it from installed artifacts, and runs it and the ccp archive.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.chancery</groupId>
      <artifactId>chancery-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.chancery</groupId>
      <artifactId>chancery-processor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.chancery</groupId>
      <artifactId>chancery-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>distribution</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>install</goal>
                </goals>
                <configuration>
                  <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
                  <skipInstallation>${skipTests}</skipInstallation>
                  <extraArtifacts>
                    <extraArtifact>dev.chancery:chancery-runtime:${project.version}:jar:sources</extraArtifact>
                    <extraArtifact>dev.chancery:chancery-runtime:${project.version}:jar:javadoc</extraArtifact>
                    <extraArtifact>dev.chancery:chancery-processor:${project.version}:jar:sources</extraArtifact>
                    <extraArtifact>dev.chancery:chancery-processor:${project.version}:jar:javadoc</extraArtifact>
                  </extraArtifacts>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <!-- Moved to where the jars are packaged and installed. -->
              <execution>
                <id>default-test</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/*IT.java</include>
                  </includes>
                  <systemPropertyVariables>
                    <maven.home>${maven.home}</maven.home>
                    <downloads>${settings.localRepository}</downloads>
                    <chancery.version>${project.version}</chancery.version>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
