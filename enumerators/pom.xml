<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.motifold</groupId>
    <artifactId>motifold-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifold-enumerators</artifactId>
  <name>Motifold enumerators</name>
  <description>The serial algorithms that run inside a reducer.</description>

  <properties>
    <module.name>dev.motifold.enumerators</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.motifold</groupId>
      <artifactId>motifold-core</artifactId>
    </dependency>
  </dependencies>
</project>
