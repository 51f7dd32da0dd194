<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.agentmarkdown</groupId>
    <artifactId>agent-markdown-integration-tests</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>agent-markdown-production-tests</artifactId>
  <name>agent-markdown tests of production set-ups</name>
  <description>The tests that need to run only once: a small heap, floods, Redis, nginx and Varnish.</description>

  <properties>
    <spring-boot.version>${spring-boot-4.version}</spring-boot.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-cache</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-data-redis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src/test/java</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>${shared-tests}/resources</directory>
        <includes>
          <include>logback-test.xml</include>
        </includes>
      </testResource>
    </testResources>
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
                <include>**/production/*.java</include>
                <include>**/Daemon.java</include>
                <include>**/Html.java</include>
                <include>**/MissingTool.java</include>
                <include>**/RecordedEvents.java</include>
                <include>**/TestResponse.java</include>
                <include>**/TestServer.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <docs.directory>${maven.multiModuleProjectDirectory}/docs</docs.directory>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
