<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds three unrelated projects in one run of Maven. None inherits from this pom. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>outside</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>alone</module>
    <module>jupiter-5</module>
    <module>jupiter-6</module>
  </modules>
</project>
