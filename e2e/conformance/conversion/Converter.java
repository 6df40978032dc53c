import java.io.*;
import org.hl7.fhir.convertors.factory.*;

/** HL7's own converter. Reads lines of "FROM TO resource", and prints each result, or null where it fails, as a line. */
public class Converter {
  static String convert(String direction, String json) throws Exception {
    var stu3 = new org.hl7.fhir.dstu3.formats.JsonParser();
    var r4 = new org.hl7.fhir.r4.formats.JsonParser();
    var r4b = new org.hl7.fhir.r4b.formats.JsonParser();
    var r5 = new org.hl7.fhir.r5.formats.JsonParser();
    return switch (direction) {
      case "STU3 R4" -> r4.composeString(VersionConvertorFactory_30_40.convertResource(stu3.parse(json)));
      case "STU3 R5" -> r5.composeString(VersionConvertorFactory_30_50.convertResource(stu3.parse(json)));
      case "R4 STU3" -> stu3.composeString(VersionConvertorFactory_30_40.convertResource(r4.parse(json)));
      case "R4 R4" -> r4.composeString(r4.parse(json));
      case "R4 R5" -> r5.composeString(VersionConvertorFactory_40_50.convertResource(r4.parse(json)));
      case "R4B R5" -> r5.composeString(VersionConvertorFactory_43_50.convertResource(r4b.parse(json)));
      case "R5 STU3" -> stu3.composeString(VersionConvertorFactory_30_50.convertResource(r5.parse(json)));
      case "R5 R4" -> r4.composeString(VersionConvertorFactory_40_50.convertResource(r5.parse(json)));
      case "R5 R4B" -> r4b.composeString(VersionConvertorFactory_43_50.convertResource(r5.parse(json)));
      default -> "null";
    };
  }

  public static void main(String[] arguments) throws Exception {
    for (String line : new BufferedReader(new InputStreamReader(System.in, "UTF-8")).lines().toList()) {
      String[] job = line.split(" ", 3);
      try {
        System.out.println(convert(job[0] + " " + job[1], job[2]));
      } catch (Exception | Error refusal) {
        System.out.println("null");
      }
    }
  }
}
