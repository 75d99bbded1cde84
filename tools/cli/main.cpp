// The command line's grammar and help.
#include <CLI/CLI.hpp>
#include <charconv>

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace {

using namespace fontwire;
using cli::Arguments;

/// An option whose value is one of a few words.
template <class Target, class T>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Target& target,
                        const std::vector<std::pair<std::string, T>>& choices,
                        const std::string& help) {
  std::string words;
  for (const auto& choice : choices) words += (words.empty() ? "" : "|") + choice.first;
  const auto choose = [=, &target](const std::string& word) {
    for (const auto& [known, value] : choices) {
      if (known != word) continue;
      target = value;
      return;
    }
    throw CLI::ValidationError(name, "'" + word + "' is not one of " + words);
  };
  return command.add_option_function<std::string>(name, choose, help)->type_name(words);
}

template <class T>
bool take_number(std::string_view& text, T& number) {
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return failure == std::errc();
}

CLI::Option* add_amount(CLI::App& command, const std::string& name, std::size_t& target,
                        const std::string& help) {
  const auto parse = [=, &target](const std::string& word) {
    std::string_view rest = word;
    const bool numeric = take_number(rest, target);
    const std::string unit = CLI::detail::to_lower(std::string(rest));
    const std::size_t power = unit.empty() ? 0 : std::string_view("bkmg").find(unit[0]);
    if (!numeric || power > 3 ||
        (unit.size() > 1 && unit.substr(1) != "b" && unit.substr(1) != "ib") ||
        target > SIZE_MAX >> (10 * power)) {
      throw CLI::ValidationError(name, "'" + word + "' is not an amount such as 4096 or 64M");
    }
    target <<= 10 * power;
  };
  return command.add_option_function<std::string>(name, parse, help)->type_name("N");
}

CLI::Option* add_tag(CLI::App& command, const std::string& name, std::optional<Tag>& target,
                     const std::string& help) {
  const auto parse = [=, &target](const std::string& word) {
    constexpr std::array<std::string_view, 4> classes = {
        "universal:", "application:", "context:", "private:"};
    const std::string lower = CLI::detail::to_lower(word);
    std::string_view rest = lower;
    Tag tag;
    for (std::size_t i = 0; i < classes.size(); ++i) {
      if (!lower.starts_with(classes[i])) continue;
      tag.tag_class = static_cast<TagClass>(i);
      rest.remove_prefix(classes[i].size());
    }
    if (!take_number(rest, tag.number) || !rest.empty())
      throw CLI::ValidationError(name, "'" + word + "' is not a tag such as 1 or application:5");
    target = tag;
  };
  return command.add_option_function<std::string>(name, parse, help)->type_name("[CLASS:]N");
}

void add_input_options(CLI::App& command, Arguments& arguments) {
  ReadOptions& read = arguments.read;
  const auto offset = [&target = arguments.embedding.offset](const std::string& word) {
    std::string_view rest = word;
    if (!take_number(rest, target.emplace()) || !rest.empty())
      throw CLI::ValidationError("--offset", "'" + word + "' is not a number of bytes");
  };
  const auto cell = [&read](const std::string& word) {
    std::string_view rest = word;
    bool valid =
        take_number(rest, read.cell.width) && (rest.starts_with('x') || rest.starts_with('X'));
    if (valid) rest.remove_prefix(1);
    if (!valid || !take_number(rest, read.cell.height) || !rest.empty()) {
      throw CLI::ValidationError("--cell", "'" + word + "' is not a size such as 48x48");
    }
  };
  const auto settings = [&read](const std::vector<std::string>& words) {
    for (const std::string& word : words) {
      const std::size_t equals = word.find('=');
      if (equals == std::string::npos)
        throw CLI::ValidationError("--set", "'" + word + "' is not PROPERTY=VALUE");
      read.settings.emplace_back(word.substr(0, equals), word.substr(equals + 1));
    }
  };
  using enum Format;
  for (CLI::Option* option : {
           add_choice<decltype(read.type), ValueType>(command, "--type", read.type,
                                                      {{"resource", ValueType::resource},
                                                       {"reference", ValueType::reference},
                                                       {"name", ValueType::name}},
                                                      "What the input holds; BER does not say"),
           add_choice<decltype(read.format), Format>(
               command, "--from", read.format,
               {{"ber", ber},
                {"der", ber},
                {"json", json},
                {"xml", xml},
                {"sgml", sgml},
                {"afm", afm},
                {"opentype", opentype},
                {"bdf", bdf},
                {"pcf", pcf},
                {"dots", dots}},
               "The input's format, if its content does not show it"),
           command
               .add_option_function<std::string>(
                   "--offset", offset, "The byte at which a BER value starts; more may follow it")
               ->type_name("N"),
           add_tag(command, "--tag", arguments.embedding.tag,
                   "The implicit tag under which a BER value stands"),
           command.add_option("--face", read.face, "The face of a collection, from 0")
               ->type_name("N"),
           command.add_option("--instance", read.instance, "The named instance of a variable font")
               ->type_name("NAME"),
           command.add_option_function<std::string>("--cell", cell, "The dot-matrix cell (48x48)")
               ->type_name("WxH"),
           command.add_option("--heights", cli::height_table_file, "The dot-matrix height table")
               ->type_name("FILE"),
           command
               .add_option_function<std::vector<std::string>>(
                   "--set", settings, "Replace a field of the description, as in weight=bold")
               ->type_name("PROPERTY=VALUE")
               ->allow_extra_args(false),
           add_amount(command, "--max-memory", read.limits.max_memory,
                      "Bytes for the decoded value (1G)"),
           add_amount(command, "--max-depth", read.limits.max_depth, "Levels of nesting (256)"),
           add_amount(command, "--max-element", read.limits.max_element,
                      "Bytes of one glyph, shape or description in BER (64M)"),
       }) {
    option->group("Input options");
  }
}

void add_output(CLI::App& command, Arguments& arguments) {
  command.add_option("OUT", arguments.output, "The file to write, or - for standard output")
      ->required();
}

/// An option that may be repeated, with one value each time.
CLI::Option* add_repeated(CLI::App& command, const std::string& name,
                          std::vector<std::string>& target, const std::string& type,
                          const std::string& help) {
  return command.add_option(name, target, help)->type_name(type)->allow_extra_args(false);
}

void add_output_options(CLI::App& command, Arguments& arguments) {
  std::vector<std::pair<std::string, std::string>> formats;
  for (const char* name : {"ber", "der", "stream", "json", "xml", "sgml", "afm", "bdf"})
    formats.emplace_back(name, name);
  add_choice(command, "--to", arguments.to, formats,
             "The format to write, if OUT's extension does not say");
  add_tag(command, "--out-tag", arguments.out_tag, "The implicit tag to write BER under");
  command.add_flag("--gzip", arguments.gzip, "Compress the output, as for a name that ends in .gz");
  command.add_flag("--lossy", arguments.lossy,
                   "Leave out what the format cannot hold, and list it");
  add_choice<Dialect, Dialect>(command, "--dialect", arguments.dialect,
                               {{"iso", Dialect::iso}, {"itu", Dialect::itu}},
                               "itu: write only what ITU-T's modules accept");
}

constexpr const char* font_help = "A font in any format, or - for standard input";
constexpr const char* json_help = "Print JSON";

void add_font_output_options(CLI::App& command, Arguments& a) {
  add_output_options(command, a);
  command.add_flag("--compact", a.compact, "Write the smallest form that means the same");
}

void define_convert(CLI::App& command, Arguments& a) {
  command
      .add_option("FILE", a.files,
                  "IN and OUT, with - for standard input or output; with --out-dir, any inputs")
      ->required();
  command
      .add_option_function<std::string>(
          "--out-dir", [&a](const std::string& value) { a.out_dir = value; },
          "Write every FILE into this folder, in the format of --to")
      ->type_name("DIR");
  add_font_output_options(command, a);
}

void add_missing(CLI::App& command, Arguments& a) {
  add_choice<bool, bool>(command, "--missing", a.skip_missing, {{"error", false}, {"skip", true}},
                         "What to do about a character or glyph that the font lacks (error)");
}

void define_subset(CLI::App& command, Arguments& a) {
  command.add_option("IN", a.input, font_help)->required();
  add_output(command, a);
  add_repeated(command, "--text", a.texts, "TEXT", "Keep the characters of this UTF-8 text");
  add_repeated(command, "--text-file", a.text_files, "FILE", "Keep the characters of this file");
  add_repeated(command, "--unicodes", a.unicodes, "20-7E,4E00", "Keep these characters");
  add_repeated(command, "--glyphs", a.glyphs, "A,V", "Keep these glyphs")->delimiter(',');
  add_repeated(command, "--mode", a.modes, "NAME", "Keep only these writing modes")->delimiter(',');
  add_repeated(command, "--after", a.after, "HAD",
               "A part that the receiver has; write only what merge needs to complete it");
  add_missing(command, a);
  add_font_output_options(command, a);
}

void define_merge(CLI::App& command, Arguments& a) {
  add_output(command, a);
  command.add_option("PART", a.files, "A subset, and those that were cut with --after")->required();
  add_font_output_options(command, a);
}

void define_diff(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.files, "Two fonts in any formats")->required()->expected(2);
  command.add_flag("--json", a.json, json_help);
}

void define_info(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  command.add_flag("--json", a.json, json_help);
}

void define_dump(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
}

void define_check(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.files, font_help)->required();
  command.add_flag("--syntax-only", a.syntax_only, "Check only the encoding; BER is streamed");
  command.add_flag("--der", a.der, "Also name the first thing that is not DER");
  command.add_flag("--json", a.json, json_help);
}

void define_measure(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  CLI::Option* text = command.add_option_function<std::string>(
      "TEXT", [&a](const std::string& value) { a.text = value; }, "UTF-8 text");
  add_repeated(command, "--glyphs", a.glyphs, "A,V", "Glyph names in place of TEXT")
      ->delimiter(',')
      ->excludes(text);
  command.add_option("--size", a.size, "The body size (the design size)")->type_name("12pt|4mm");
  command.add_option("--mode", a.mode, "The writing mode (the nominal one)")->type_name("NAME");
  add_repeated(command, "--adjust", a.adjustments, "NAME|none",
               "An adjustment (KERN); repeated, they add up");
  command.add_flag("--no-ligatures", a.no_ligatures, "Form no ligatures");
  command
      .add_option_function<std::string>(
          "--fit", [&a](const std::string& length) { a.fit = length; },
          "Justify the line to this length")
      ->type_name("30em|300pt|100mm");
  command.add_option("--script", a.script, "Set it in a variant script")
      ->type_name("super|sub|NAME");
  add_missing(command, a);
  command
      .add_option("--glyph-table", a.glyph_table,
                  "Lines such as \"U+00E9 233\", for characters that the font does not map")
      ->type_name("FILE");
  command.add_flag("--json", a.json, json_help);
}

void define_reference(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  add_output(command, a);
  command.add_flag("--metrics", a.with_metrics,
                   "Add the widths by which match chooses a substitute");
  add_output_options(command, a);
}

void define_match(CLI::App& command, Arguments& a) {
  command
      .add_option("REFERENCE", a.input,
                  "A font reference, or a font to find the like of (in BER, with --type resource)")
      ->required();
  command.add_option("FILE_OR_FOLDER", a.files, "The candidates; folders are searched")->required();
  command.add_flag("--exact", a.exact, "List only exact matches, and fail if there is none");
  const auto top = [&a](const std::string& word) {
    std::string_view rest = word;
    if (!take_number(rest, a.top.emplace()) || !rest.empty() || a.top == 0U)
      throw CLI::ValidationError("--top", "'" + word + "' is not a whole number above 0");
  };
  command.add_option_function<std::string>("--top", top, "List only the best N")->type_name("N");
  command.add_flag("--json", a.json, json_help);
}

void define_specimen(CLI::App& command, Arguments& a) {
  command.add_option("FILE", a.input, font_help)->required();
  command.add_option("OUT", a.output, "The SVG file to write, or - for standard output")
      ->required();
  command
      .add_option_function<std::string>(
          "--text", [&a](const std::string& value) { a.text = value; },
          "UTF-8 text for the measured line")
      ->type_name("TEXT");
  command.add_option("--mode", a.mode, "The writing mode (the nominal one)")->type_name("NAME");
  command.add_option("--max-glyphs", a.max_glyphs, "Glyphs on the sheet (256)")->type_name("N");
}

struct Command {
  std::string_view name;
  void (*define)(CLI::App&, Arguments&);
  int (*action)(const Arguments&);
  const char* help;
  const char* example;
};

constexpr Command commands[] = {
    {"convert", define_convert, cli::convert,
     "Convert between BER, the text forms and font formats",
     "convert DejaVuSans.ttf dejavu.ber\n  fontwire convert dejavu.ber - --to xml\n"
     "  fontwire convert *.afm --out-dir metrics --to der"},
    {"subset", define_subset, cli::subset, "Write only the glyphs that a text needs",
     "subset noto.ber page.ber --text-file page.txt\n"
     "  fontwire subset noto.ber more.ber --text-file next.txt --after page.ber"},
    {"merge", define_merge, cli::merge, "Join a subset and the parts that were cut after it",
     "merge all.ber page.ber more.ber"},
    {"diff", define_diff, cli::diff, "List what differs between two fonts, by meaning",
     "diff NimbusRoman-Regular.afm nimbus.xml"},
    {"info", define_info, cli::info, "Summarise a font on one screen", "info nimbus.ber"},
    {"dump", define_dump, cli::dump, "Print every field with its byte offset",
     "dump nimbus.ber | less"},
    {"check", define_check, cli::check, "Check conformance to ISO/IEC 9541", "check fonts/*.ber"},
    {"measure", define_measure, cli::measure, "Measure a line of text",
     "measure nimbus.ber \"AVATAR office\" --size 12pt"},
    {"reference", define_reference, cli::reference, "Write the reference that describes a font",
     "reference nimbus.ber wanted.json"},
    {"match", define_match, cli::match,
     "Find the fonts that a reference asks for, or rank substitutes",
     "match wanted.json /usr/share/fonts/type1"},
    {"specimen", define_specimen, cli::specimen,
     "Draw the description, a measured line and the glyphs",
     "specimen nimbus.ber nimbus.svg --text \"AVATAR office\""},
};

class CommandLine {
 public:
  explicit CommandLine(std::string_view first_word) {
    app_.set_version_flag("--version", "fontwire " FONTWIRE_VERSION);
    app_.require_subcommand(0, 1);
    app_.footer(
        "Example:\n  fontwire convert NimbusRoman-Regular.afm nimbus.ber && fontwire info "
        "nimbus.ber\n\n"
        "Exit status: 0 for success, 1 for bad or nonconforming input, 2 for usage and I/O "
        "errors.");
    // Setting up all the commands would take longer than measuring a line.
    const bool known = std::ranges::count(commands, first_word, &Command::name) != 0;
    for (const Command& command : commands) {
      if (!known || command.name == first_word) add(command);
    }
  }

  int run(int argc, char** argv) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text);
      cli::print(text.str());
      return 0;
    } catch (const CLI::ParseError& failure) {
      const auto chosen = app_.get_subcommands();
      cli::usage_error(failure.what() +
                       (" (see fontwire " + (chosen.empty() ? "" : chosen[0]->get_name() + " ")) +
                       "--help)");
    }
    if (!cli::height_table_file.empty())
      arguments_.read.heights = cli::Input(cli::height_table_file, {}).bytes().chars();
    for (const auto& [app, command] : added_) {
      if (app->parsed()) return command->action(arguments_);
    }
    std::fputs(app_.help().c_str(), stderr);
    return 2;
  }

 private:
  void add(const Command& command) {
    CLI::App* app = app_.add_subcommand(std::string(command.name), command.help);
    app->footer(std::string("Example:\n  fontwire ") + command.example);
    command.define(*app, arguments_);
    add_input_options(*app, arguments_);
    added_.emplace_back(app, &command);
  }

  CLI::App app_{"Reads, writes, checks and measures ISO/IEC 9541-2 font information.", "fontwire"};
  std::vector<std::pair<CLI::App*, const Command*>> added_;
  Arguments arguments_;
};

}  // namespace

int main(int argc, char** argv) try {
  cli::handle_signals();
  return CommandLine(argc > 1 ? argv[1] : "").run(argc, argv);
} catch (const cli::Failure& failure) {
  return cli::report(failure);
} catch (const std::bad_alloc&) {
  std::fputs("fontwire: out of memory\n", stderr);
  return 1;
}
