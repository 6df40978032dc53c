<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the jars of veraPDF, which judges our PDFs and is no part of any build. Maven only fetches them. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>fhir-composer</groupId>
  <artifactId>pdf-conformance</artifactId>
  <version>0</version>
  <dependencies>
    <dependency><groupId>org.verapdf.apps</groupId><artifactId>greenfield-apps</artifactId><version>1.28.2</version></dependency>
  </dependencies>
</project>
