<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.blockplex</groupId>
    <artifactId>blockplex</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>blockplex-e2e-tests</artifactId>

  <properties>
    <!-- ./check takes the journeys through the whole product. The profile every-page adds the tests of single pages. -->
    <tags.left.out>one-page</tags.left.out>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.blockplex</groupId>
      <artifactId>blockplex-workbench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.66.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.11.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- These tests run the jar, which does not exist yet in the test phase. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <excludedGroups>${tags.left.out}</excludedGroups>
              <argLine>-XX:TieredStopAtLevel=1</argLine>
              <systemPropertyVariables>
                <jar>${project.basedir}/../server/workbench/target/blockplex.jar</jar>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>every-page</id>
      <properties>
        <tags.left.out>none-at-all</tags.left.out>
      </properties>
    </profile>
  </profiles>
</project>
