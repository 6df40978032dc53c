<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the jars of HL7's reference validator. Maven only fetches them: Java runs Judge.java from source. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>fhir-composer</groupId>
  <artifactId>conformance</artifactId>
  <version>0</version>
  <properties>
    <hapi>9.0.0</hapi>
  </properties>
  <dependencies>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-validation</artifactId><version>${hapi}</version></dependency>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-caching-caffeine</artifactId><version>${hapi}</version></dependency>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-structures-dstu3</artifactId><version>${hapi}</version></dependency>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-structures-r4</artifactId><version>${hapi}</version></dependency>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-structures-r5</artifactId><version>${hapi}</version></dependency>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-validation-resources-dstu3</artifactId><version>${hapi}</version></dependency>
    <dependency><groupId>ca.uhn.hapi.fhir</groupId><artifactId>hapi-fhir-validation-resources-r4</artifactId><version>${hapi}</version></dependency>
    <!-- The validator needs this for signatures, and HAPI excludes it. It is the version that the validator
         names: with 3.11, every signature that holds - or _ is refused. -->
    <dependency><groupId>commons-net</groupId><artifactId>commons-net</artifactId><version>3.9.0</version></dependency>
  </dependencies>
</project>
