<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.jqwiktarget</groupId>
    <artifactId>jqwik-target-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>jqwik-target</artifactId>
  <name>jqwik-target</name>
  <description>Refinement types as exhaustive jqwik properties.</description>

  <dependencies>
    <dependency>
      <groupId>io.jqwiktarget</groupId>
      <artifactId>target-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!--
      Users get jqwik's parts through this one artifact. That puts jqwik's JUnit Platform deeper in
      their tree than Jupiter's, so Maven picks the one that Jupiter needs, even with no BOM.
    -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
    </dependency>
    <!-- These two are named only to compile against. At run time they come with jqwik. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <version>${jqwik.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-engine</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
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
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${argLine} ${short.tests}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.jqwiktarget</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On unless -Dquick is given: builds the projects in src/it against the fresh jars. -->
    <profile>
      <id>outside-projects</id>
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
            <configuration>
              <skipInstallation>${skipTests}</skipInstallation>
              <skipInvocation>${skipTests}</skipInvocation>
              <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
              <!-- Fetched by this build, so that the next one needs no network. -->
              <extraArtifacts>
                <extraArtifact>org.junit.jupiter:junit-jupiter:5.14.5</extraArtifact>
                <extraArtifact>org.junit.platform:junit-platform-launcher:1.14.5</extraArtifact>
                <extraArtifact>org.junit.jupiter:junit-jupiter:6.1.3</extraArtifact>
                <extraArtifact>org.junit.platform:junit-platform-launcher:6.1.3</extraArtifact>
              </extraArtifacts>
              <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
              <settingsFile>src/it/settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <goals>
                <goal>test</goal>
              </goals>
              <properties>
                <!-- An offline build may still read the repository in settings.xml. -->
                <aether.offline.protocols>file</aether.offline.protocols>
              </properties>
              <postBuildHookScript>verify</postBuildHookScript>
              <scriptVariables>
                <root>${project.basedir}/..</root>
                <version>${project.version}</version>
              </scriptVariables>
              <streamLogsOnFailures>true</streamLogsOnFailures>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
