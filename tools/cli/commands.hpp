// The commands, and their arguments as grammar/ parses them. Each returns its exit status or
// throws Failure.
#pragma once

#include <string>
#include <vector>

#include "fontwire/formats.hpp"

namespace cli {

struct Arguments {
  /// The options of every command that reads a font.
  fontwire::ReadOptions read;

  std::string input;
  std::string output;
  std::vector<std::string> files;
  bool json = false;

  std::string to;
  bool lossy = false;
  fontwire::Dialect dialect = fontwire::Dialect::iso;
  std::optional<fontwire::Tag> out_tag;
  bool gzip = false;
  bool compact = false;
  std::optional<std::string> heights_out;
  std::optional<std::string> out_dir;

  bool syntax_only = false;
  bool der = false;

  std::optional<std::string> text;
  std::vector<std::string> glyphs;
  std::string size;
  std::string mode;
  std::vector<std::string> adjustments;
  bool no_ligatures = false;
  std::optional<std::string> fit;
  std::string script;
  std::optional<std::string> ruby;
  bool kendots = false;
  std::string glyph_table;
  std::vector<std::string> fallbacks;

  std::vector<std::string> texts;
  std::vector<std::string> text_files;
  std::vector<std::string> unicodes;
  std::vector<std::string> modes;
  std::vector<std::string> after;
  bool skip_missing = false;
  bool widths_only = false;

  bool exact = false;
  bool with_metrics = false;
  std::vector<std::string> alike;
  std::optional<std::size_t> top;

  std::optional<std::size_t> max_glyphs;
};

int convert(const Arguments& arguments);
int subset(const Arguments& arguments);
int merge(const Arguments& arguments);
int diff(const Arguments& arguments);
int info(const Arguments& arguments);
int glyphs(const Arguments& arguments);
int dump(const Arguments& arguments);
int check(const Arguments& arguments);
int measure(const Arguments& arguments);
int reference(const Arguments& arguments);
int match(const Arguments& arguments);
int specimen(const Arguments& arguments);

/// Reads and merges the parts of a font, for merge and subset --after.
fontwire::FontResource read_parts(const std::vector<std::string>& files,
                                  const fontwire::ReadOptions& options,
                                  const std::function<void(const fontwire::Note&)>& on_note = {});

}  // namespace cli
