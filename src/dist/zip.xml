<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>betashear</source><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>betashear.cmd</source><lineEnding>windows</lineEnding></file>
    <file><source>src/dist/THIRD-PARTY.txt</source></file>
    <file><source>${project.build.directory}/betashear.jar</source><outputDirectory>lib</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet><directory>src/dist/licenses</directory><outputDirectory>licenses</outputDirectory></fileSet>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>data/**</include>
        <include>docs/**</include>
        <include>studies/**</include>
      </includes>
      <excludes><exclude>**/out/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
