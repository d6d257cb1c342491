<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hubwright</groupId>
    <artifactId>hubwright-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hubwright-report</artifactId>
  <description>The HTML report</description>

  <properties>
    <echarts.version>5.3.1</echarts.version>
    <d3.version>7.9.0</d3.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hubwright</groupId>
      <artifactId>hubwright-matrix</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <!-- The jar takes only the few files of the browser libraries that a page inlines. -->
  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/webjars/META-INF/resources/webjars/echarts/${echarts.version}</directory>
        <targetPath>org/hubwright/report/echarts</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/webjars/META-INF/resources/webjars/d3/${d3.version}</directory>
        <targetPath>org/hubwright/report/d3</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-libraries</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>d3</artifactId>
                  <version>${d3.version}</version>
                </artifactItem>
              </artifactItems>
              <includes>**/dist/echarts.min.js,**/dist/d3.min.js,**/LICENSE*,**/NOTICE</includes>
              <outputDirectory>${project.build.directory}/webjars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
