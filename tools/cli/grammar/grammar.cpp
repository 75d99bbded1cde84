#include "grammar/grammar.hpp"

#include "grammar/plain_help.hpp"
#include "grammar/shared_options.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {
namespace {

constexpr const char* version = "fontwire " FONTWIRE_VERSION;
constexpr const char* font_help = "A font in any format, or - for standard input";
constexpr const char* fonts_help = "Fonts in any format, folders of them, or - for standard input";
constexpr const char* json_help = "Print JSON";

void add_output(CLI::App& command, Arguments& a) {
  command.add_option("OUT", a.output, "The file to write, or - for standard output")->required();
}

void add_mode(CLI::App& command, Arguments& a) {
  add_text(command, "--mode", "NAME", a.mode,
           "The writing mode, such as top-to-bottom (default: the font's own choice)");
}

void add_font_output_options(CLI::App& command, Arguments& a) {
  add_output_options(command, a);
  command.add_flag("--compact", a.compact, "Write the smallest form that means the same");
  add_text(command, "--heights-out", "FILE", a.heights_out,
           "With --to dots, write the height table to this file");
}

void add_annotations(CLI::App& command, Arguments& a) {
  add_text(command, "--ruby", "TEXT", a.ruby, "Set this text as ruby for the line");
  command.add_flag("--kendot", a.kendots, "Give each glyph an emphasis dot");
}

void define_convert(CLI::App& command, Arguments& a) {
  command
      .add_option(
          "FILE", a.files,
          "IN and OUT, where - is standard input or output; with --out-dir, fonts and folders")
      ->required();
  add_text(command, "--out-dir", "DIR", a.out_dir,
           "Write every FILE into this folder, in the format of --to");
  add_font_output_options(command, a);
}

void add_missing(CLI::App& command, Arguments& a) {
  add_choice<bool>(command, "--missing", a.skip_missing, {{"error", false}, {"skip", true}},
                   "What to do about a character or glyph that the font lacks (default: error)");
}

void define_subset(CLI::App& command, Arguments& a) {
  command.add_option("IN", a.input, font_help)->required();
  add_output(command, a);
  add_repeated(command, "--text", a.texts, "TEXT", "Keep the characters of this UTF-8 text");
  add_repeated(command, "--text-file", a.text_files, "FILE", "Keep the characters of this file");
  add_repeated(command, "--unicodes", a.unicodes, "20-7E,4E00", "Keep these characters");
  add_repeated(command, "--glyphs", a.glyphs, "A,V", "Keep these glyphs")->delimiter(',');
  add_repeated(command, "--mode", a.modes, "NAME", "Keep only these writing modes")->delimiter(',');
  add_repeated(command, "--after", a.after, "PART",
               "A subset that the receiver already has; write only what merge must add to it");
  command.add_flag("--widths-only", a.widths_only, "Keep only what measuring and line spacing use");
  add_missing(command, a);
  add_font_output_options(command, a);
}

void define_merge(CLI::App& command, Arguments& a) {
  add_output(command, a);
  command.add_option("PART", a.files, "A subset, and those that were cut with --after")->required();
  add_font_output_options(command, a);
}

void define_diff(CLI::App& command, Arguments& a) {
  const auto add_file = [&a](const std::string& file) { a.files.push_back(file); };
  add_value(command, "FIRST", "", add_file, font_help)->required();
  add_value(command, "SECOND", "", add_file, "The font to compare it with")->required();
  command.add_flag("--json", a.json, json_help);
}

void define_info(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.files, fonts_help)->required();
  command.add_flag("--json", a.json, json_help);
}

void define_glyphs(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  add_text(command, "--text", "TEXT", a.text, "List only the glyphs of this UTF-8 text");
  add_repeated(command, "--glyphs", a.glyphs, "A,V", "List only the glyphs with these names")
      ->delimiter(',');
  add_mode(command, a);
  add_missing(command, a);
  command.add_flag("--json", a.json, json_help);
}

void define_dump(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
}

void define_check(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.files, fonts_help)->required();
  command.add_flag("--syntax-only", a.syntax_only,
                   "Check only that the file decodes, and not the standard's other rules");
  command.add_flag("--der", a.der, "Also require DER, and name the first thing that is not");
  command.add_flag("--json", a.json, json_help);
}

void define_measure(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  CLI::Option* text = add_text(command, "TEXT", "", a.text, "The text to measure, in UTF-8");
  add_repeated(command, "--glyphs", a.glyphs, "A,V", "Glyph names in place of TEXT")
      ->delimiter(',')
      ->excludes(text);
  add_text(command, "--size", "12pt|4mm", a.size, "The font size (default: the design size)");
  add_mode(command, a);
  add_repeated(command, "--adjust", a.adjustments, "NAME|none",
               "The kerning or tracking to apply; repeat it to apply several (default: KERN)");
  command.add_flag("--no-ligatures", a.no_ligatures, "Form no ligatures");
  add_text(command, "--fit", "30em|300pt|100mm", a.fit, "Justify the line to this length");
  command
      .add_option("--script", a.script, "Set the line as a superscript, subscript or other variant")
      ->type_name("super|sub|NAME");
  add_annotations(command, a);
  add_missing(command, a);
  command
      .add_option("--glyph-table", a.glyph_table,
                  "Lines such as \"U+00E9 233\", for characters that the font does not map")
      ->type_name("FILE");
  add_repeated(command, "--fallback", a.fallbacks, "FONT", "A font for what those before it lack")
      ->excludes("--glyphs");
  command.add_flag("--exact", a.exact, "Fail if the line may not be the one that a renderer sets");
  command.add_flag("--json", a.json, json_help);
}

void define_reference(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  add_output(command, a);
  command.add_flag("--metrics", a.with_metrics,
                   "Add some character widths, so that match can find a font with the same ones");
  add_output_options(command, a);
}

void define_match(CLI::App& command, Arguments& a) {
  command
      .add_option("REFERENCE", a.input,
                  "A font reference, or a font to find a substitute for (if it is BER, add --type "
                  "resource)")
      ->required();
  command.add_option("FILE_OR_FOLDER", a.files, "The candidates; folders are searched")->required();
  command.add_flag("--exact", a.exact, "List only exact matches, and fail if there is none");
  add_repeated(
      command, "--alike", a.alike, "FAMILY,FAMILY...",
      "Families that may stand in for each other, perhaps with serif, sans-serif or monospace");
  add_number<std::size_t>(command, "--top", a.top, 1, "List only the best N");
  command.add_flag("--json", a.json, json_help);
}

void define_specimen(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  command.add_option("OUT", a.output, "The SVG file to write, or - for standard output")
      ->required();
  add_text(command, "--text", "TEXT", a.text, "UTF-8 text for the measured line");
  add_annotations(command, a);
  add_mode(command, a);
  add_number<std::size_t>(command, "--max-glyphs", a.max_glyphs, 0,
                          "The most glyphs on the sheet (default: 256)");
}

struct Command {
  std::string_view name;
  void (*define)(CLI::App&, Arguments&);
  int (*action)(const Arguments&);
  const char* help;
  const char* example;
};

constexpr Command commands[] = {
    {"convert", define_convert, convert, "Convert between BER, the text forms and font formats",
     "convert DejaVuSans.ttf dejavu.ber\n  fontwire convert dejavu.ber - --to xml\n"
     "  fontwire convert *.afm --out-dir metrics --to der"},
    {"subset", define_subset, subset, "Write only the glyphs that a text needs",
     "subset noto.ber page.ber --text-file page.txt\n"
     "  fontwire subset noto.ber more.ber --text-file next.txt --after page.ber"},
    {"merge", define_merge, merge, "Join a subset and the parts that were cut after it",
     "merge all.ber page.ber more.ber"},
    {"diff", define_diff, diff, "List what differs between two fonts, by meaning",
     "diff NimbusRoman-Regular.afm nimbus.xml"},
    {"info", define_info, info, "Summarise a font on one screen", "info nimbus.ber"},
    {"glyphs", define_glyphs, glyphs, "List glyphs with their characters, advances and boxes",
     "glyphs nimbus.ber --text AVATAR"},
    {"dump", define_dump, dump, "Print every field with its byte offset", "dump nimbus.ber | less"},
    {"check", define_check, check, "Check conformance to ISO/IEC 9541", "check nimbus.ber fonts/"},
    {"measure", define_measure, measure, "Measure a line of text",
     "measure nimbus.ber \"AVATAR office\" --size 12pt"},
    {"reference", define_reference, reference, "Write the reference that describes a font",
     "reference nimbus.ber wanted.json"},
    {"match", define_match, match, "Find the fonts that a reference asks for, or rank substitutes",
     "match wanted.json /usr/share/fonts/type1"},
    {"specimen", define_specimen, specimen, "Draw the description, a measured line and the glyphs",
     "specimen nimbus.ber nimbus.svg --text \"AVATAR office\""},
};

bool is_command(std::string_view word) {
  return std::ranges::count(commands, word, &Command::name) != 0;
}

bool is_option(const std::string& word) {
  return word.size() > 1 && word[0] == '-' && word != "--";
}

// CLI11 gives some words a meaning of its own, such as a list in brackets, and "++" to end a
// command. A zero byte, which no argument can have, hides them from it until they are stored.
std::string disguised(std::string word) {
  const std::size_t sign = word.starts_with("--") ? word.find('=') : std::string::npos;
  const std::size_t start = sign == std::string::npos ? 0 : sign + 1;
  const std::string_view value = std::string_view(word).substr(start);
  if (value.empty() || value[0] == '[' || value == "++" || value == "%%" || value == "{}")
    word.insert(start, 1, '\0');
  return word;
}

std::string as_typed(std::string word) {
  std::erase(word, '\0');
  return word;
}

class CommandLine {
 public:
  /// Setting up all the commands would take longer than measuring a line, so `only` may name one.
  explicit CommandLine(std::string_view only = "") {
    app_.formatter(std::make_shared<PlainHelp>());
    app_.set_help_flag("-h,--help", "Print this help");
    app_.set_version_flag("--version", version, "Print the version");
    app_.require_subcommand(0, 1);
    app_.footer(
        "Example:\n  fontwire convert NimbusRoman-Regular.afm nimbus.ber\n  fontwire info "
        "nimbus.ber\n\n"
        "For the options of a command, run: fontwire help COMMAND\n"
        "Exit status: 0 for success, 1 for bad or nonconforming input, 2 for usage and I/O "
        "errors.");
    for (const Command& command : commands) {
      if (only.empty() || command.name == only) add(command);
    }
  }

  int run(const std::vector<std::string>& words) {
    try {
      std::vector<std::string> last_first;
      std::transform(words.rbegin(), words.rend(), std::back_inserter(last_first), disguised);
      app_.parse(std::move(last_first));
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text);
      print(text.str());
      return 0;
    } catch (const CLI::ParseError& failure) {
      usage_error(explain(failure));
    }
    if (!height_table_file.empty()) arguments_.read.heights = read_text_file(height_table_file);
    for (const auto& [app, command] : added_) {
      if (app->parsed()) return command->action(arguments_);
    }
    std::fputs(app_.help().c_str(), stderr);
    return 2;
  }

 private:
  void add(const Command& command) {
    CLI::App* app = app_.add_subcommand(std::string(command.name), command.help);
    app->group("Commands");
    app->footer(std::string("Example:\n  fontwire ") + command.example);
    command.define(*app, arguments_);
    add_input_options(*app, arguments_);
    for (CLI::Option* option : app->get_options()) option->transform(as_typed);
    added_.emplace_back(app, &command);
  }

  [[nodiscard]] std::vector<CommandOptions> options() const {
    std::vector<CommandOptions> all = {{"", {"--help", "--version"}}};
    for (const auto& [app, command] : added_) {
      CommandOptions& own = all.emplace_back(CommandOptions{app->get_name(), {}});
      for (const CLI::Option* option : app->get_options()) {
        for (const std::string& name : option->get_lnames()) own.options.push_back("--" + name);
      }
    }
    return all;
  }

  // A mistyped option also upsets the words after it, so it is the first thing to name.
  [[nodiscard]] std::string explain(const CLI::ParseError& failure) const {
    const std::vector<CLI::App*> chosen = app_.get_subcommands();
    const std::string command = chosen.empty() ? "" : chosen[0]->get_name();
    std::vector<std::string> unused = app_.remaining(true);
    std::erase(unused, "--");
    std::ranges::transform(unused, unused.begin(), as_typed);
    if (const auto option = std::ranges::find_if(unused, is_option); option != unused.end())
      return unknown_option(*option, command, CommandLine().options());
    if (!unused.empty()) {
      const bool has_text = !chosen.empty() && chosen[0]->get_option_no_throw("--text") != nullptr;
      return "'" + unused[0] + "' is one argument too many; " +
             (has_text ? "give a text with --text, in quotes"
                       : "put quotes around text with spaces") +
             ", and repeat an option for each of its values";
    }
    return failure.what() + ("; see fontwire " + (command.empty() ? "--help" : "help " + command));
  }

  CLI::App app_{"Reads, writes, checks and measures ISO/IEC 9541-2 font information.", "fontwire"};
  std::vector<std::pair<CLI::App*, const Command*>> added_;
  Arguments arguments_;
};

}  // namespace

int run(std::vector<std::string> words) {
  if (!words.empty() && words[0] == "help") {
    std::erase(words, "help");
    words.emplace_back("--help");
  }
  if (words == std::vector<std::string>{"--version"}) {
    print(std::string(version) + "\n");
    return 0;
  }
  if (words.empty() || words[0].starts_with('-')) return CommandLine().run(words);
  if (!is_command(words[0])) {
    std::vector<std::string> names = {"help"};
    for (const Command& command : commands) names.emplace_back(command.name);
    usage_error(unknown_command(words[0], names));
  }
  return CommandLine(words[0]).run(words);
}

}  // namespace cli
