<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>zip</format>
    <format>tar.gz</format>
  </formats>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>${hubwright.root}/cli/src/main/launcher/hubwright</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${hubwright.root}/io/src/main/resources/org/hubwright/io/case.schema.json</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${hubwright.root}/cli/src/main/launcher</directory>
      <outputDirectory/>
      <excludes>
        <exclude>hubwright</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${hubwright.root}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <!-- The notices that come with the report's scripts. -->
      <directory>${hubwright.root}/report/target/classes/org/hubwright/report</directory>
      <outputDirectory>licenses</outputDirectory>
      <includes>
        <include>**/LICENSE*</include>
        <include>**/NOTICE</include>
      </includes>
    </fileSet>
    <fileSet>
      <!-- A set of no files makes an empty folder. -->
      <directory>src/assembly</directory>
      <outputDirectory>plugins</outputDirectory>
      <excludes>
        <exclude>*.xml</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
