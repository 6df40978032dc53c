import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import com.google.gson.Gson;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import org.hl7.fhir.common.hapi.validation.support.*;
import org.hl7.fhir.common.hapi.validation.validator.*;
import org.hl7.fhir.convertors.factory.*;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r5.utils.validation.IResourceValidator;
import org.hl7.fhir.r5.utils.validation.constants.ReferenceValidationPolicy;
import org.hl7.fhir.validation.instance.advisor.BasePolicyAdvisorForFullValidation;

/**
 * HL7's reference validator, offline. The arguments are the folders of the R4B, R5 and terminology packages,
 * then those of any guides, which apply to the R4 files that are given as "PROFILES file".
 * Reads lines of "VERSION file", and prints each file's errors as one line of JSON.
 */
public class Judge {
  interface Parser { IBaseResource parse(byte[] json) throws Exception; }

  static void load(PrePopulatedValidationSupport into, String folder, String types, Parser parser) throws Exception {
    try (var files = Files.newDirectoryStream(Path.of(folder), "{" + types + "}-*.json")) {
      for (Path file : files) into.addResource(parser.parse(Files.readAllBytes(file)));
    }
  }

  /** The validator works in R5 inside, so R4B's definitions need only HL7's converter. */
  static IValidationSupport fromPackages(FhirContext context, String version, String[] folders) throws Exception {
    var support = new PrePopulatedValidationSupport(context);
    load(support, folders[2], "CodeSystem,ValueSet", json -> VersionConvertorFactory_40_50.convertResource(new org.hl7.fhir.r4.formats.JsonParser().parse(json)));
    String all = "StructureDefinition,CodeSystem,ValueSet";
    if (version.equals("R5")) load(support, folders[1], all, json -> new org.hl7.fhir.r5.formats.JsonParser().parse(json));
    else load(support, folders[0], all, json -> VersionConvertorFactory_43_50.convertResource(new org.hl7.fhir.r4b.formats.JsonParser().parse(json)));
    return support;
  }

  static IValidationSupport guides(FhirContext context, String[] folders) throws Exception {
    var support = new PrePopulatedValidationSupport(context);
    for (int i = 3; i < folders.length; i++) load(support, folders[i], "StructureDefinition,CodeSystem,ValueSet", json -> new org.hl7.fhir.r4.formats.JsonParser().parse(json));
    return support;
  }

  static FhirValidator validator(String name, String[] folders) throws Exception {
    String version = name.equals("PROFILES") ? "R4" : name;
    var context = version.equals("STU3") ? FhirContext.forDstu3() : version.equals("R4") ? FhirContext.forR4() : FhirContext.forR5();
    boolean hasJar = version.equals("STU3") || version.equals("R4");
    var chain = new ValidationSupportChain(
        hasJar ? new DefaultProfileValidationSupport(context) : fromPackages(context, version, folders),
        new CommonCodeSystemsTerminologyService(context),
        new InMemoryTerminologyServerValidationSupport(context));
    if (name.equals("PROFILES")) chain.addValidationSupport(0, guides(context, folders));
    context.setValidationSupport(chain);
    var module = new FhirInstanceValidator(chain);
    if (version.equals("R4B")) {
      module.setWrappedWorkerContext(chain, new WorkerContextValidationSupportAdapter(chain) {
        @Override public String getVersion() { return "4.3.0"; }
      });
    }
    // As on HL7's command line, this checks the types of reference targets and applies the vital-signs profiles.
    module.setValidatorPolicyAdvisor(new BasePolicyAdvisorForFullValidation(ReferenceValidationPolicy.IGNORE, Set.of()) {
      @Override public ReferenceValidationPolicy policyForReference(IResourceValidator validator, Object app, String path, String url, ReferenceDestinationType place) {
        return place == ReferenceDestinationType.EXTERNAL ? ReferenceValidationPolicy.IGNORE : ReferenceValidationPolicy.CHECK_VALID;
      }
    });
    module.setErrorForUnknownProfiles(name.equals("PROFILES"));
    module.setAllowExamples(true);
    return context.newValidator().registerValidatorModule(module);
  }

  static String errors(FhirValidator validator, String file) {
    var errors = new ArrayList<Map<String, String>>();
    try {
      String text = new String(Files.readAllBytes(Path.of(file)), "UTF-8").replaceFirst("^\uFEFF", "");
      for (var message : validator.validateWithResult(text).getMessages()) {
        if (message.getSeverity().ordinal() < ResultSeverityEnum.ERROR.ordinal()) continue;
        errors.add(Map.of("id", "" + message.getMessageId(), "path", "" + message.getLocationString(), "message", "" + message.getMessage()));
      }
    } catch (Exception crash) {
      errors.add(Map.of("id", "crash", "path", "", "message", crash.toString()));
    }
    return new Gson().toJson(errors);
  }

  /** The validator allows a regular expression 500 ms, which a pause for garbage collection can use up. That is no verdict. */
  static String verdict(FhirValidator validator, String file) {
    String errors = errors(validator, file);
    for (int again = 0; again < 2 && errors.contains("Regex evaluation timed out"); again++) errors = errors(validator, file);
    return errors;
  }

  public static void main(String[] folders) throws Exception {
    var jobs = new String(System.in.readAllBytes(), "UTF-8").lines().map(line -> line.split(" ", 2)).toList();
    var answers = new String[jobs.size()];
    var versions = jobs.stream().map(job -> job[0]).distinct().map(version -> (Callable<Void>) () -> {
      var validator = validator(version, folders);
      for (int i = 0; i < answers.length; i++) if (jobs.get(i)[0].equals(version)) answers[i] = verdict(validator, jobs.get(i)[1]);
      return null;
    });
    for (var done : Executors.newWorkStealingPool(4).invokeAll(versions.toList())) done.get();
    System.out.println(String.join("\n", answers));
  }
}
