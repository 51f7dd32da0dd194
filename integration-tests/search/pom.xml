<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.agentmarkdown</groupId>
    <artifactId>agent-markdown-integration-tests</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>agent-markdown-search-tests</artifactId>
  <packaging>pom</packaging>
  <name>agent-markdown tests of search and MCP</name>
  <description>One set of tests, which each module runs beside the Spring AI release for its Boot line.</description>

  <modules>
    <module>boot-3</module>
    <module>boot-4</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>io.github.agentmarkdown</groupId>
      <artifactId>agent-markdown-search-spring-boot-starter</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${maven.multiModuleProjectDirectory}/integration-tests/search/src/test/java</testSourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <!-- Takes the shared suite's fixtures, and none of its tests. -->
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <compileSourceRoots>
                  <root>${project.build.testSourceDirectory}</root>
                  <root>${shared-tests}/java</root>
                </compileSourceRoots>
                <testIncludes>
                  <include>**/search/*.java</include>
                  <include>**/Html.java</include>
                  <include>**/TestResponse.java</include>
                  <include>**/TestServer.java</include>
                </testIncludes>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
