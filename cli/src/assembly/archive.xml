<?xml version="1.0" encoding="UTF-8"?>
<!-- The command line as an archive that needs only Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>${project.basedir}/../motifold</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/lib/motifold-cli.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>CHANGELOG.md</include>
        <include>LICENSE</include>
        <include>docs/*</include>
        <include>examples/*.txt</include>
        <include>examples/*.?sv</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
