// The kinds of option, and the groups of them that several commands have. CLI11 is slow to compile,
// so only grammar.cpp includes this.
#pragma once

#include <CLI/CLI.hpp>
#include <limits>

#include "commands.hpp"
#include "failure.hpp"
#include "grammar/mistakes.hpp"
#include "grammar/option_values.hpp"

namespace cli {

using Store = std::function<void(const std::string&)>;

/// `store` may throw BadValue.
inline Store checked(const std::string& name, Store store) {
  return [name, store = std::move(store)](const std::string& word) {
    try {
      store(word);
    } catch (const BadValue& bad) {
      usage_error(name + ": '" + word + "' is not " + bad.wanted);
    }
  };
}

inline CLI::Option* add_value(CLI::App& command, const std::string& name, const std::string& type,
                              Store store, const std::string& help) {
  return command.add_option_function<std::string>(name, checked(name, std::move(store)), help)
      ->type_name(type);
}

/// Stores what `parse` makes of the value.
CLI::Option* add_parsed(CLI::App& command, const std::string& name, const std::string& type,
                        auto& target, auto parse, const std::string& help) {
  const auto store = [&target, parse](const std::string& word) { target = parse(word); };
  return add_value(command, name, type, store, help);
}

CLI::Option* add_text(CLI::App& command, const std::string& name, const std::string& type,
                      auto& target, const std::string& help) {
  return add_parsed(command, name, type, target, std::identity(), help);
}

/// A whole number from `least` up, which must fit its type. An empty word leaves the default.
template <class T>
CLI::Option* add_number(CLI::App& command, const std::string& name, auto& target, T least,
                        const std::string& help) {
  const auto store = [&target, least](const std::string& word) {
    if (word.empty()) return;
    target = static_cast<T>(parse_number(word, least, std::numeric_limits<T>::max()));
  };
  return add_value(command, name, "N", store, help);
}

/// An option whose value is one of a few words.
template <class T>
CLI::Option* add_choice(CLI::App& command, const std::string& name, auto& target,
                        const std::vector<std::pair<std::string, T>>& choices,
                        const std::string& help) {
  std::vector<std::string> words;
  words.reserve(choices.size());
  for (const auto& choice : choices) words.push_back(choice.first);
  const auto parse = [=](const std::string& word) {
    for (const auto& [known, value] : choices) {
      if (known == word) return value;
    }
    const bool gzipped = name == "--to" && word.ends_with("gz");
    throw BadValue{"one of " + CLI::detail::join(words, ", ") +
                   (gzipped ? "; add --gzip to compress" : did_you_mean(word, words))};
  };
  return add_parsed(command, name, CLI::detail::join(words, "|"), target, parse, help);
}

/// An option that may be repeated, with one value each time.
inline CLI::Option* add_repeated(CLI::App& command, const std::string& name,
                                 std::vector<std::string>& target, const std::string& type,
                                 const std::string& help) {
  return command.add_option(name, target, help)->type_name(type)->allow_extra_args(false);
}

inline CLI::Option* add_settings(CLI::App& command, fontwire::ReadOptions& read) {
  const Store store = checked(
      "--set", [&read](const std::string& word) { read.settings.push_back(parse_setting(word)); });
  const auto store_all = [store](const std::vector<std::string>& words) {
    for (const std::string& word : words) store(word);
  };
  return command
      .add_option_function<std::vector<std::string>>(
          "--set", store_all, "Replace a field of the description, as in weight=bold")
      ->type_name("PROPERTY=VALUE")
      ->allow_extra_args(false);
}

inline void add_input_options(CLI::App& command, Arguments& a) {
  using namespace fontwire;
  using enum Format;
  Limits& limits = a.read.limits;
  for (CLI::Option* option : {
           add_choice<ValueType>(command, "--type", a.read.type,
                                 {{"resource", ValueType::resource},
                                  {"reference", ValueType::reference},
                                  {"name", ValueType::name}},
                                 "What the input holds, which BER does not say"),
           add_choice<Format>(command, "--from", a.read.format,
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
           add_number<std::uint64_t>(command, "--offset", a.read.embedding.offset, 0,
                                     "The byte at which a BER value starts; more may follow it"),
           add_parsed(command, "--tag", "[CLASS:]N", a.read.embedding.tag, parse_tag,
                      "The implicit tag that a BER value has in place of its own"),
           add_number<std::uint32_t>(command, "--face", a.read.face, 0,
                                     "The face of a collection, counted from 0"),
           add_text(command, "--instance", "NAME", a.read.instance,
                    "The named instance of a variable font"),
           add_text(command, "--variations", "wght=550", a.read.variations,
                    "The values of a variable font's axes"),
           add_text(command, "--features", "tnum,-liga", a.read.features,
                    "The OpenType features to turn on or off"),
           add_text(command, "--language", "ko", a.read.language,
                    "The language whose OpenType forms to use"),
           add_parsed(command, "--cell", "WxH", a.read.cell, parse_cell,
                      "The cell of dot-matrix data (default: 48x48)"),
           add_text(command, "--heights", "FILE", height_table_file,
                    "The height table of dot-matrix data"),
           add_settings(command, a.read),
           add_parsed(command, "--max-memory", "N", limits.max_memory, parse_amount,
                      "The most bytes for the decoded value (default: 1G)"),
           add_parsed(command, "--max-depth", "N", limits.max_depth, parse_amount,
                      "The most levels of nesting (default: 256)"),
           add_parsed(command, "--max-element", "N", limits.max_element, parse_amount,
                      "The most bytes of BER for one glyph, shape or description (default: 64M)"),
       }) {
    option->group("Input options");
  }
}

inline void add_output_options(CLI::App& command, Arguments& a) {
  using fontwire::Dialect;
  std::vector<std::pair<std::string, std::string>> formats;
  for (const char* name : {"ber", "der", "stream", "json", "xml", "sgml", "afm", "bdf", "dots"})
    formats.emplace_back(name, name);
  add_choice(command, "--to", a.to, formats,
             "The format to write, if OUT's extension does not say");
  add_parsed(command, "--out-tag", "[CLASS:]N", a.out_tag, parse_tag,
             "Write BER under this implicit tag");
  command.add_flag("--gzip", a.gzip, "Compress the output, as for a name that ends in .gz");
  command.add_flag("--lossy", a.lossy, "Leave out what the format cannot hold, and list it");
  add_choice<Dialect>(command, "--dialect", a.dialect,
                      {{"iso", Dialect::iso}, {"itu", Dialect::itu}},
                      "With itu, write only what ITU-T's ASN.1 modules accept");
}

}  // namespace cli
