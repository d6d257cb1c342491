<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hubwright</groupId>
    <artifactId>hubwright-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hubwright-engine</artifactId>
  <description>The Hubwright facade, solving strategies, diagnosis and studies</description>

  <dependencies>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-networks</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-samples</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-highs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-scip</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-solver-ipopt</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
