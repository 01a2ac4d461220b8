// The adapter for Java's gnu.getopt.
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import gnu.getopt.Getopt;
import gnu.getopt.LongOpt;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

public class GnuGetopt {
  static class LongoptsEntry { String name; int has_arg; boolean flag; Object val; }

  static class Request {
    int seq;
    String function, optstring;
    LongoptsEntry[] longopts;
    String[] argv;
    boolean posixlyCorrect;
  }

  static class Found { String option, value; }

  /** This is above every character, so a long option is never mistaken for a short one. */
  static final int LONG = 0x200000;

  static LongOpt declare(LongoptsEntry row) {
    int val = row.val instanceof String ? ((String) row.val).charAt(0) : ((Number) row.val).intValue();
    return new LongOpt(row.name, row.has_arg, null, (row.flag ? 2 * LONG : LONG) + val);
  }

  /** gnu.getopt distinguishes the kinds of error only in its messages. */
  static String kindOf(String message) {
    if (message.contains("is ambiguous")) return "ambiguous-option";
    if (message.contains("requires an argument")) return "missing-argument";
    return message.contains("allow an argument") ? "unexpected-argument" : "unknown-option";
  }

  static Map<String, Object> parse(Request request) {
    System.clearProperty("gnu.posixly_correct");
    if (request.posixlyCorrect) System.setProperty("gnu.posixly_correct", "");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    System.setErr(new PrintStream(messages, true));
    String[] words = Arrays.copyOfRange(request.argv, 1, request.argv.length);
    LongOpt[] rows = Arrays.stream(request.longopts).map(GnuGetopt::declare).toArray(LongOpt[]::new);
    Getopt g = new Getopt("prog", words, request.optstring,
        request.function.equals("getopt") ? null : rows, request.function.equals("getopt_long_only"));

    List<Found> options = new ArrayList<>();
    List<String> operands = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (int c; (c = g.getopt()) != -1; messages.reset()) {
      if (messages.size() > 0) errors.add(kindOf(messages.toString()));
      else if (c == 1) operands.add(g.getOptarg());
      else {
        Found found = new Found();
        found.option = c > 0xffff ? "--" + rows[g.getLongind()].getName() : "-" + (char) c;
        found.value = g.getOptarg();
        options.add(found);
      }
    }
    for (int index = g.getOptind(); index < words.length; index++) operands.add(words[index]);
    return Map.of("options", options, "operands", operands, "errors", errors);
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.US);
    Gson gson = new GsonBuilder().serializeNulls().create();
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    out.println(gson.toJson(Map.of(
        "protocol", 1, "name", "Java gnu.getopt", "dialects", List.of("gnu"), "level", "outcome",
        "functions", List.of("getopt", "getopt_long", "getopt_long_only"),
        "features", List.of("optional-argument", "stop-order", "return-order", "w-option", "sequence", "recovery"))));
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      Request request = gson.fromJson(line, Request.class);
      try {
        out.println(gson.toJson(Map.of("seq", request.seq, "outcome", parse(request))));
      } catch (RuntimeException error) {
        out.println(gson.toJson(Map.of("seq", request.seq, "error", "the adapter threw: " + error)));
      }
    }
  }
}
