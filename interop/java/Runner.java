import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.Validator;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Prints the verdicts of networknt or everit on a file of test vectors: see ../README.md. */
public final class Runner {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)));

  private static Predicate<JsonNode> networknt(JsonNode document) {
    var schema = REGISTRY.getSchema(document);
    schema.initializeValidators();
    return data -> schema.validate(data).isEmpty();
  }

  private static Predicate<JsonNode> everit(JsonNode document) {
    var schema =
        SchemaLoader.builder()
            .schemaJson(new JSONObject(document.toString()))
            // The default client would fetch a remote reference.
            .schemaClient(
                address -> {
                  throw new IllegalArgumentException("refusing to fetch " + address);
                })
            .build()
            .load()
            .build();
    return data -> {
      try {
        var value = new JSONTokener(data.toString()).nextValue();
        Validator.builder().build().performValidation(schema, value);
        return true;
      } catch (ValidationException invalid) {
        return false;
      }
    };
  }

  private static Object verdicts(String library, JsonNode group) {
    try {
      var isValid =
          switch (library) {
            case "networknt" -> networknt(group.get("schema"));
            case "everit" -> everit(group.get("schema"));
            default -> throw new IllegalArgumentException("unknown library " + library);
          };
      return group.get("tests").valueStream().map(test -> isValid.test(test.get("data"))).toList();
    } catch (RuntimeException | StackOverflowError error) {
      return error.toString();
    }
  }

  public static void main(String[] arguments) {
    var output = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (JsonNode group : JSON.readTree(Path.of(arguments[1]))) {
      output.println(JSON.writeValueAsString(verdicts(arguments[0], group)));
    }
  }
}
