<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hubwright</groupId>
    <artifactId>hubwright-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hubwright-solver-gurobi</artifactId>
  <description>Gurobi through its Java interface</description>

  <dependencies>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-tck</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Gurobi's licence does not let us ship it: users bring their own jar. -->
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <version>12.0.3</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
