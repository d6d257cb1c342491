<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hubwright</groupId>
    <artifactId>hubwright-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hubwright-formulation-tck</artifactId>
  <description>The conformance tests that every formulation inherits</description>

  <dependencies>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-samples</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-highs</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-scip</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
