<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.twip</groupId>
    <artifactId>twip-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>twip-bench</artifactId>
  <name>twip benchmarks</name>
  <description>Measures what docs/performance.md reports. Start it with bench/run.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.twip</groupId>
      <artifactId>twip-core</artifactId>
    </dependency>
  </dependencies>
</project>
