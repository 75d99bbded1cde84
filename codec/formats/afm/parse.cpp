// From the lines of an AFM file to a File. Keys are read in any letter case and any order.
#include <algorithm>
#include <charconv>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "formats/afm/afm_file.hpp"
#include "formats/common/font/carried_marks.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::afm {
namespace {

using Words = std::vector<std::string_view>;

struct Key {
  std::string_view name;
  std::size_t numbers;  // 0 for text
  bool directional = false;
};

// clang-format off
constexpr std::array<Key, 29> header_keys = {{
    {"FontName", 0}, {"FullName", 0}, {"FamilyName", 0}, {"Weight", 0}, {"Version", 0},
    {"Notice", 0}, {"EncodingScheme", 0}, {"CharacterSet", 0}, {"IsBaseFont", 0}, {"IsCIDFont", 0},
    {"IsFixedV", 0}, {"IsFixedPitch", 0}, {"MappingScheme", 1}, {"EscChar", 1}, {"Characters", 1},
    {"MetricsSets", 1}, {"FontBBox", 4}, {"VVector", 2}, {"CapHeight", 1}, {"XHeight", 1},
    {"Ascender", 1}, {"Descender", 1}, {"StdHW", 1}, {"StdVW", 1}, {"StartFontMetrics", 0},
    {"UnderlinePosition", 1, true}, {"UnderlineThickness", 1, true}, {"ItalicAngle", 1, true},
    {"CharWidth", 2, true}}};
// clang-format on

std::vector<Words> split_fields(std::string_view line) {
  std::vector<Words> fields;
  while (!line.empty()) {
    const std::size_t end = std::min(line.find(';'), line.size());
    if (Words words = split_words(line.substr(0, end)); !words.empty())
      fields.push_back(std::move(words));
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  return fields;
}

Words split_at_commas(std::string_view text) {
  Words parts;
  while (true) {
    const std::size_t comma = text.find(',');
    parts.push_back(text.substr(0, comma));
    if (comma == std::string_view::npos) return parts;
    text.remove_prefix(comma + 1);
  }
}

std::string key_of(std::string_view line) {
  line = trim(line);
  return lower_case(line.substr(0, line.find_first_of(" \t\f\v;")));
}

class Parser {
 public:
  explicit Parser(Remarks& remarks) : remarks_(remarks) {}

  File parse(std::string_view text) && {
    Lines lines(text);
    for (std::string_view raw; lines.next(raw);) {
      line_ = lines.number();
      if (take_comment(raw)) continue;  // Its encoding does not matter.
      read_line(guess_utf8(raw, Fallback::windows_1252, remarks_, "the line", line_));
    }
    if (damage_ && (file_.chars.empty() || (!ended_ && damage_is_last_))) raise(*damage_);
    if (!started_) refuse(1, "", "not an AFM file: it has no StartFontMetrics line");
    if (!ended_ && section_ && section_->found < section_->declared.value_or(0)) {
      refuse(line_, section_->key,
             "the file ends after " + std::to_string(section_->found) + " of " +
                 std::to_string(section_->declared.value_or(0)) + " entries",
             ErrorKind::truncated);
    }
    if (!ended_) warn("EndFontMetrics", "is missing, so the file may be cut short");
    return std::move(file_);
  }

 private:
  /// Returns whether the line is a comment, and keeps it if it carries a mark.
  bool take_comment(std::string_view line) {
    const std::string key = key_of(line);
    if (key != "comment") return key.starts_with('%') || key.starts_with('#');
    const std::string_view text = trim(trim(line).substr(key.size()));
    if (text.starts_with(single_keyword))
      file_.single_names.emplace(trim(text.substr(single_keyword.size())));
    if (carries_a_mark(text)) file_.marks.emplace_back(text);
    return true;
  }

  struct Section {
    std::string key;
    std::uint64_t line;
    std::optional<std::uint64_t> declared;
    std::uint64_t found = 0;
  };

  void warn(std::string_view key, const std::string& message) {
    remarks_.add(message, {.message = message, .path = std::string(key), .line = line_});
  }

  Fraction number(std::string_view key, std::string_view word) {
    std::string digits(word);
    if (const std::size_t comma = digits.find(','); comma != std::string::npos) {
      digits[comma] = '.';
      warn(key, "a comma is read as the decimal point");
    }
    // Fraction reads 100 characters, and far fewer decimals are kept.
    if (digits.size() > 100 && digits.find('.') < 50 &&
        digits.find_first_not_of("0123456789", 50) == std::string::npos) {
      digits.resize(100);
    }
    const auto value =
        word.find('/') == std::string_view::npos ? Fraction::parse(digits) : std::nullopt;
    if (!value) refuse(line_, key, "'" + std::string(word.substr(0, 40)) + "' is not a number");
    return *value;
  }

  /// The last `count` words, after `skip` names that follow the key.
  std::vector<Fraction> numbers(const Words& words, std::size_t count, std::size_t skip = 0) {
    Words parts(words.begin() + static_cast<std::ptrdiff_t>(std::min(1 + skip, words.size())),
                words.end());
    if (parts.size() == 1 && count > 1) {  // "B 1,2,3,4"
      parts = split_at_commas(parts[0]);
    }
    if (parts.size() != count) {
      refuse(line_, words[0],
             "takes " + (skip == 0 ? "" : std::to_string(skip) + " name(s) and ") +
                 std::to_string(count) + " number(s), and has " + std::to_string(words.size() - 1) +
                 " value(s)");
    }
    std::vector<Fraction> values;
    for (std::string_view part : parts) {
      if (count > 1 && part.ends_with(',')) part.remove_suffix(1);
      values.push_back(number(words[0], part));
    }
    return values;
  }

  std::int64_t whole(std::string_view key, const Fraction& value, std::int64_t min,
                     std::int64_t max) {
    if (value != value.rounded() || value < min || value > max) {
      refuse(line_, key,
             "must be a whole number from " + std::to_string(min) + " to " + std::to_string(max),
             ErrorKind::out_of_range);
    }
    return static_cast<std::int64_t>(value.to_double());
  }

  void read_line(const std::string& original) {
    // A no-break space parts words, and stays what it is inside a text. Offsets are kept.
    std::string line = original;
    for (std::size_t at = 0; (at = line.find("\xC2\xA0", at)) != std::string::npos;)
      line.replace(at, 2, "  ");
    const Words words = split_words(line);
    // A no-break space may have hidden a comment until now.
    if (words.empty() || take_comment(line)) return;
    const std::string key = key_of(line);
    if (const auto relative = started_ ? std::nullopt : unread_relative(key)) {
      refuse(
          line_, words[0],
          "these are the metrics of " + std::string(*relative) +
              ", which fontwire does not read; give the AFM file of each font that it is made of",
          ErrorKind::unsupported);
    }
    if (key == "startfontmetrics" && started_) refuse(line_, words[0], "a second font starts here");
    started_ = started_ || key == "startfontmetrics";
    if (!started_ || ended_)
      return warn("", "text outside StartFontMetrics and EndFontMetrics is left out");
    damage_is_last_ = false;
    if (read_marker(key, words)) return;
    try {
      read_entry(key, words, line, original);
    } catch (const Exception& failure) {
      remarks_.leave_out("the line", failure.error());
      if (section_) ++section_->found;
      damage_ = failure.error();
      damage_is_last_ = true;
    }
  }

  void read_entry(const std::string& key, const Words& words, const std::string& line,
                  const std::string& original) {
    const std::vector<Words> fields = split_fields(line);
    const auto* header =
        std::ranges::find(header_keys, key, [](const Key& k) { return lower_case(k.name); });
    if (fields.empty()) return;
    if (key == "kpx" || key == "kpy" || key == "kp" || key == "kph") {
      for (const Words& field : fields) read_pair(field);
    } else if (key == "trackkern") {
      read_track(fields[0]);
    } else if (key == "cc") {
      read_composite(fields);
    } else if (header != header_keys.end()) {
      if (words.size() == 1) return;
      const auto start = static_cast<std::size_t>(words[1].data() - line.data());
      const auto end =
          static_cast<std::size_t>(words.back().data() + words.back().size() - line.data());
      return read_header(*header, fields[0], std::string_view(original).substr(start, end - start));
    } else if (!read_char(fields)) {
      return warn(words[0], "an unknown key is left out");
    }
    if (section_) ++section_->found;
  }

  bool read_marker(const std::string& key, const Words& words) {
    if (key == "startkerndata" || key == "endkerndata") return true;
    if (key == "startdirection") {
      direction_ = whole(words[0], numbers(words, 1)[0], 0, 2);
    } else if (key == "enddirection") {
      direction_ = 0;
    } else if (key == "startcharmetrics" || key == "starttrackkern" || key == "startcomposites" ||
               key.starts_with("startkernpairs")) {
      close_section();
      pair_direction_ = key == "startkernpairs1" ? 1 : 0;
      section_ = {std::string(words[0]), line_, std::nullopt};
      std::uint64_t count = 0;
      if (words.size() > 1 &&
          std::from_chars(words[1].begin(), words[1].end(), count).ec == std::errc()) {
        section_->declared = count;
      }
    } else if (key == "endcharmetrics" || key == "endtrackkern" || key == "endcomposites" ||
               key.starts_with("endkernpairs") || key == "endfontmetrics") {
      close_section();
      ended_ = key == "endfontmetrics";
    } else {
      return false;
    }
    return true;
  }

  void close_section() {
    if (section_ && section_->declared != section_->found) {
      const std::string says =
          section_->declared ? "says " + std::to_string(*section_->declared) : "has no count";
      remarks_.add(section_->key,
                   {.message = says + ", and " + std::to_string(section_->found) + " follow",
                    .path = section_->key,
                    .line = section_->line});
    }
    section_.reset();
    pair_direction_ = 0;
  }

  void read_header(const Key& key, const Words& words, std::string_view text) {
    Entry entry{line_, std::string(text), {}};
    if (key.numbers != 0) {
      entry.numbers = numbers(words, key.numbers);
      entry.text.clear();
      for (const Fraction& value : entry.numbers) {
        entry.text.append(entry.text.empty() ? "" : " ").append(value.to_decimal(100));
      }
    }
    const auto put = [&](Entries& entries) {
      const auto [slot, fresh] = entries.try_emplace(std::string(key.name), entry);
      if (fresh || slot->second.text == entry.text) return;
      if (key.name == "Notice") {
        slot->second.text += " " + entry.text;
      } else {
        warn(key.name, "appears twice, and the last value is used");
        slot->second = entry;
      }
    };
    if (key.name == "IsFixedPitch" && direction_ == 1) return;  // It follows from the widths.
    if (!key.directional) return put(file_.header);
    if (direction_ != 1) put(file_.directions[0]);
    if (direction_ != 0) put(file_.directions[1]);
  }

  std::string hex_string(std::string_view key, std::string_view word) {
    if (word.starts_with('<') && word.ends_with('>')) word = word.substr(1, word.size() - 2);
    const auto bytes = from_hex((word.size() % 2 == 0 ? "" : "0") + std::string(word));
    if (!bytes || bytes->empty())
      refuse(line_, key, "'" + std::string(word.substr(0, 40)) + "' is not hexadecimal");
    return *bytes;
  }

  void require_words(const Words& words, std::size_t count, const char* what) const {
    if (words.size() != count + 1) refuse(line_, words[0], std::string("takes ") + what);
  }

  bool read_width(const std::string& key, const Words& words, Char& glyph) {
    if (!key.starts_with('w')) return false;
    std::string_view rest = std::string_view(key).substr(1);
    std::optional<Point>& width = glyph.width[rest.starts_with('1') ? 1 : 0];
    if (rest.starts_with('0') || rest.starts_with('1')) rest.remove_prefix(1);
    if (!rest.empty() && rest != "x" && rest != "y") return false;
    const std::vector<Fraction> values = numbers(words, rest.empty() ? 2 : 1);
    Point point = width.value_or(Point());
    if (rest != "y") point.x = values.front();
    if (rest != "x") point.y = values.back();
    width = point;
    return true;
  }

  bool read_char_field(const Words& words, Char& glyph) {
    const std::string key = lower_case(words[0]);
    if (key == "c") {
      const std::int64_t code = whole(words[0], numbers(words, 1)[0], -1, UINT32_MAX);
      if (code >= 0) glyph.codes = {static_cast<std::uint32_t>(code)};
    } else if (key == "ch") {
      require_words(words, 1, "one hexadecimal code");
      const std::string bytes = hex_string(words[0], words[1]);
      if (bytes.size() > 4)
        refuse(line_, words[0], "a code of more than 32 bits", ErrorKind::out_of_range);
      glyph.codes = {code_of(bytes)};
    } else if (key == "n") {
      require_words(words, 1, "one name");
      if (!glyph.name.empty()) refuse(line_, words[0], "two glyphs on one line");
      glyph.name = words[1];
    } else if (key == "b") {
      const std::vector<Fraction> box = numbers(words, 4);
      glyph.box = {{box[0], box[1]}, {box[2], box[3]}};
    } else if (key == "vv") {
      const std::vector<Fraction> origin = numbers(words, 2);
      glyph.vertical_origin = {origin[0], origin[1]};
    } else if (key == "l") {
      require_words(words, 2, "a successor and a ligature");
      glyph.ligatures.emplace_back(words[1], words[2]);
    } else {
      return read_width(key, words, glyph);
    }
    return true;
  }

  bool read_char(const std::vector<Words>& fields) {
    const bool is_glyph = std::ranges::any_of(fields, [](const Words& words) {
      const std::string key = lower_case(words[0]);
      return key == "c" || key == "ch" || key == "n" || key == "wx";
    });
    if (!is_glyph) return false;
    Char glyph;
    glyph.line = line_;
    for (const Words& words : fields) {
      if (!read_char_field(words, glyph)) warn(words[0], "an unknown key is left out");
    }
    file_.chars.push_back(std::move(glyph));
    return true;
  }

  void read_pair(const Words& words) {
    const std::string key = lower_case(words[0]);
    if (key != "kpx" && key != "kpy" && key != "kp" && key != "kph") {
      return warn(words[0], "an unknown key is left out");
    }
    const std::vector<Fraction> amounts = numbers(words, key == "kpx" || key == "kpy" ? 1 : 2, 2);
    Pair pair{line_, std::string(words[1]), std::string(words[2]), key == "kph", {}, {}};
    if (pair.hexadecimal) {
      pair.left = hex_string(words[0], words[1]);
      pair.right = hex_string(words[0], words[2]);
    }
    if (key != "kpy") pair.x = amounts.front();
    if (key != "kpx") pair.y = amounts.back();
    file_.pairs[pair_direction_].push_back(std::move(pair));
  }

  void read_track(const Words& words) {
    std::vector<Fraction> values = numbers(words, 5);
    const std::int64_t degree = whole(words[0], values[0], -1000, 1000);
    values.erase(values.begin());
    if (!file_.tracks.insert_or_assign(degree, Entry{line_, "", values}).second) {
      warn(words[0], "appears twice, and the last value is used");
    }
  }

  void read_composite(const std::vector<Words>& fields) {
    const Fraction declared = numbers(fields[0], 1, 1)[0];
    Composite composite{line_, std::string(fields[0][1]), {}};
    for (std::size_t i = 1; i < fields.size(); ++i) {
      if (lower_case(fields[i][0]) != "pcc") refuse(line_, fields[i][0], "expected PCC here");
      const std::vector<Fraction> offset = numbers(fields[i], 2, 1);
      composite.parts.emplace_back(fields[i][1], Point{offset[0], offset[1]});
    }
    if (declared != composite.parts.size()) warn(fields[0][0], "has a wrong count of parts");
    file_.composites.push_back(std::move(composite));
  }

  Remarks& remarks_;
  File file_;
  std::uint64_t line_ = 0;
  std::optional<Section> section_;
  std::int64_t direction_ = 0;
  std::size_t pair_direction_ = 0;
  std::optional<Error> damage_;  // of the last line that was left out
  bool damage_is_last_ = false;  // as in a file that is cut short
  bool started_ = false;
  bool ended_ = false;
};

}  // namespace

std::optional<std::string_view> unread_relative(std::string_view keyword) {
  const std::string key = key_of(keyword);
  if (key == "startcompfontmetrics") return "a composite font (ACFM)";
  if (key == "startmasterfontmetrics") return "a multiple-master font (AMFM)";
  return std::nullopt;
}

File parse(std::string_view text, Remarks& remarks) { return Parser(remarks).parse(text); }

}  // namespace fontwire::detail::afm
