<!-- Only tells Maven which jars to fetch for Serve.java. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>arsip</groupId>
  <artifactId>test-neo4j</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>neo4j</artifactId>
      <version>5.26.30</version>
    </dependency>
  </dependencies>
</project>
