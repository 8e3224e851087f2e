<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.betashear</groupId>
  <artifactId>betashear</artifactId>
  <version>0.1.0</version>
  <name>betashear</name>
  <description>The reliability of concrete beams in shear</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Not "release": its signature files lack classes that the incubating Vector API refers to. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <jackson.version>3.3.0</jackson.version>
    <spark.version>4.3.0</spark.version>
    <test.jvm>--add-modules jdk.incubator.vector -Djava.awt.headless=true</test.jvm>
    <coverage.agent/>
  </properties>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId><version>4.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-gamma</artifactId><version>1.2</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-client-api</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-simple</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId><version>1.2</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-interval</artifactId><version>1.2</version></dependency>
    <dependency><groupId>org.snakeyaml</groupId><artifactId>snakeyaml-engine</artifactId><version>3.2</version></dependency>
    <dependency><groupId>tools.jackson.core</groupId><artifactId>jackson-core</artifactId><version>${jackson.version}</version></dependency>
    <dependency><groupId>tools.jackson.dataformat</groupId><artifactId>jackson-dataformat-csv</artifactId><version>${jackson.version}</version></dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId><artifactId>xchart</artifactId><version>3.8.8</version>
      <exclusions>
        <exclusion><groupId>de.rototor.pdfbox</groupId><artifactId>graphics2d</artifactId></exclusion>
        <exclusion><groupId>com.madgag</groupId><artifactId>animated-gif-lib</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>de.erichseifert.vectorgraphics2d</groupId><artifactId>VectorGraphics2D</artifactId><version>0.13</version></dependency>
    <dependency><groupId>com.github.spullara.mustache.java</groupId><artifactId>compiler</artifactId><version>0.9.14</version></dependency>
    <dependency><groupId>com.fasterxml</groupId><artifactId>aalto-xml</artifactId><version>1.4.0</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>5.5.1</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.2</version></dependency>
    <!-- The versions that POI asks for. Commons Compress would bring older ones. -->
    <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.21.0</version></dependency>
    <dependency><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId><version>1.20.0</version></dependency>

    <!-- Only the command needs these. They are in betashear.jar, and a user of the library does not get them. -->
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version><optional>true</optional></dependency>
    <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><version>0.10.2</version><optional>true</optional></dependency>

    <!-- Only what the spark package compiles against. The rest of Spark is fetched at the first run that asks for it. -->
    <dependency>
      <groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId><artifactId>spark-common-utils_2.13</artifactId><version>${spark.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.scala-lang</groupId><artifactId>scala-library</artifactId><version>2.13.18</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>tools.jackson</groupId><artifactId>jackson-bom</artifactId><version>${jackson.version}</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory><excludes><exclude>**/version.txt</exclude></excludes></resource>
      <resource><directory>src/main/resources</directory><includes><include>**/version.txt</include></includes><filtering>true</filtering></resource>
      <resource><directory>data</directory><targetPath>org/betashear/data</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
      <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
        <configuration>
          <compilerArgs>
            <arg>--add-modules=jdk.incubator.vector</arg>
            <!-- Plain string concatenation starts faster than its invokedynamic form. -->
            <arg>-XDstringConcat=inline</arg>
            <arg>-Xlint:-options</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version>
        <configuration><argLine>${test.jvm} @{coverage.agent}</argLine></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId><version>3.6.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/betashear.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- Libraries give their licences and notices the same few names. All are kept. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE</resource></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE.txt</resource></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/NOTICE</resource></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/NOTICE.txt</resource></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/THIRD-PARTY.txt</resource>
                  <file>src/dist/THIRD-PARTY.txt</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/Apache-2.0.txt</resource><file>src/dist/licenses/Apache-2.0.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/GPL-3.txt</resource><file>src/dist/licenses/GPL-3.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/JLine.txt</resource><file>src/dist/licenses/JLine.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/LGPL-3.txt</resource><file>src/dist/licenses/LGPL-3.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/MPL-1.1.txt</resource><file>src/dist/licenses/MPL-1.1.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/Stax2.txt</resource><file>src/dist/licenses/Stax2.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer"><resource>META-INF/licenses/progressbar.txt</resource><file>src/dist/licenses/progressbar.txt</file></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.betashear.cli.Main</mainClass>
                  <manifestEntries>
                    <!-- Lets the kernel load the vector module itself, so plain "java -jar" is as fast as the launcher. -->
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                    <!-- The progress bar asks the terminal for its width, which Java 24 and later would warn of. -->
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Each profile is on unless its property is given. The launcher gives them all, and so fetches only what the jar needs. -->
    <profile>
      <id>tests</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <dependencies>
        <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
        <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
        <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
        <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version><scope>test</scope></dependency>
        <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>3.0.9</version><scope>test</scope></dependency>
      </dependencies>
    </profile>

    <profile>
      <id>distribution</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId><version>3.3.1</version>
            <executions><execution><goals><goal>jar-no-fork</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId><version>3.12.0</version>
            <configuration>
              <sourceFileIncludes><sourceFileInclude>org/betashear/*.java</sourceFileInclude></sourceFileIncludes>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
            </configuration>
            <executions><execution><goals><goal>jar</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId><version>3.7.1</version>
            <configuration>
              <descriptors><descriptor>src/dist/zip.xml</descriptor></descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
            <executions><execution><phase>package</phase><goals><goal>single</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId><version>3.5.4</version>
            <configuration>
              <argLine>${test.jvm}</argLine>
              <systemPropertyVariables><maven.downloads>${settings.localRepository}</maven.downloads></systemPropertyVariables>
            </configuration>
            <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.betashear -Xep:ArrayRecordComponent:OFF</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.13.2</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.16</version>
            <configuration>
              <propertyName>coverage.agent</propertyName>
              <!-- Probes keep the JIT from compiling the vector loops, which then crawl. -->
              <excludes><exclude>org/betashear/kernel/Vector*</exclude></excludes>
              <includes><include>org/betashear/**</include></includes>
            </configuration>
            <executions><execution><goals><goal>prepare-agent</goal><goal>report</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.5.0</version>
            <configuration>
              <java>
                <includes><include>src/**/*.java</include></includes>
                <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
              </java>
            </configuration>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId><version>3.6.0</version>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <sourceDirectories><sourceDirectory>src</sourceDirectory></sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
