#include "model/match/families.hpp"

#include <algorithm>
#include <iterator>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "model/metrics/line/unicode.hpp"
#include "model/names/style_words.hpp"

namespace fontwire::detail {
namespace {

// Each name is a key, as key_of() gives it, and is followed by one of three marks. After a space
// comes a copy of the same design, after a comma another design with the same widths, and after a
// semicolon a family with other widths. docs/choosing.md lists those that share their widths.
constexpr std::pair<FamilyKind, std::string_view> listed_families[] = {
    {FamilyKind::sans_serif,
     "notosans;dejavusans bitstreamverasans;verdana;"
     "arial arimo liberationsans albany,"
     "helvetica nimbussans nimbussansl texgyreheros freesans;"
     "arialnarrow liberationsansnarrow,helveticanarrow nimbussansnarrow texgyreheroscn;"
     "calibri carlito;segoeui selawik;"
     "avantgarde avantgardegothic urwgothic urwgothicl texgyreadventor,centurygothic;"
     "tahoma;trebuchetms;helveticaneue;univers;frutiger;futura;myriadpro;optima;candara;corbel;"
     "aptos;lucidagrande;geneva;roboto;lato;inter;ubuntu;cantarell;simhei;microsoftyahei;meiryo;"},
    {FamilyKind::serif,
     "notoserif;dejavuserif bitstreamveraserif;"
     "timesnewroman tinos liberationserif thorndale,"
     "times timesroman nimbusroman nimbusromanno9l texgyretermes freeserif;"
     "cambria caladea;georgia gelasio;"
     "palatino p052 urwpalladiol texgyrepagella,palatinolinotype bookantiqua;"
     "bookman urwbookman urwbookmanl texgyrebonum,bookmanoldstyle;"
     "newcenturyschoolbook newcenturyschlbk c059 centuryschoolbookl texgyreschola,"
     "centuryschoolbook;"
     "charter;constantia;minionpro;century;rockwell;utopia;simsun;mingliu;pmingliu;batang;"},
    {FamilyKind::fixed_pitch,
     "notosansmono;dejavusansmono bitstreamverasansmono menlo;inconsolata;"
     "couriernew cousine liberationmono cumberland,"
     "courier nimbusmono nimbusmonol texgyrecursor freemono;"
     "consolas;monaco;hack;lettergothic;"},
    {FamilyKind::decorative, "zapfchancery z003 urwchanceryl texgyrechorus;comicsansms;impact;"},
    {FamilyKind::symbols,
     "symbol standardsymbols standardsymbolsl symbolneu;zapfdingbats dingbats d050000l;"},
};

// The first kind with one of its words in a name is the name's, so "Sans Mono" is of fixed pitch.
constexpr std::pair<FamilyKind, std::string_view> telling_words[] = {
    {FamilyKind::mathematics, "math "},
    {FamilyKind::symbols, "symbol symbols dingbats wingdings webdings emoji icons music "},
    {FamilyKind::fixed_pitch, "mono monospace courier typewriter console code fixed "},
    {FamilyKind::sans_serif, "sans gothic grotesk grotesque arial helvetica "},
    {FamilyKind::serif,
     "serif roman times antiqua garamond baskerville caslon bodoni slab mincho song ming "},
    {FamilyKind::decorative, "script cursive chancery fantasy "},
};

String key_of(std::string_view name) {
  String folded = folded_family(name);
  std::erase_if(folded, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  std::string_view key = folded;
  constexpr std::size_t shortest = 5;
  if (key.starts_with("itc") && key.size() >= 3 + shortest) key.remove_prefix(3);
  for (const std::string_view mark : {"std", "lt", "mt", "ps"}) {
    if (key.ends_with(mark) && key.size() >= mark.size() + shortest) key.remove_suffix(mark.size());
  }
  return String(key);
}

FamilyKind kind_by_words(std::string_view name) {
  const String own = words_in(name);
  for (auto [kind, words] : telling_words) {
    for (std::size_t end = 0; !words.empty(); words.remove_prefix(end)) {
      end = words.find(' ') + 1;
      if (own.find(String(" ").append(words.substr(0, end))) != String::npos) return kind;
    }
  }
  return FamilyKind::unknown;
}

}  // namespace

// Folding can make a letter that composes where its capital did not, as with J and a caron.
String folded_family(std::string_view utf8) {
  String result;
  for (U32String cluster; !(cluster = take_cluster(utf8)).empty();) {
    if (cluster.size() > 1 || cluster[0] >= 0x80) cluster = composed(cluster);
    std::ranges::transform(cluster, cluster.begin(), fold_case);
    if (cluster.size() > 1) cluster = composed(cluster);
    for (const char32_t character : cluster) append_utf8(result, character);
  }
  return result.append(utf8);
}

String words_in(std::string_view name) {
  String words = " ";
  for (std::string_view word; !(word = take_name_word(name)).empty(); words += ' ')
    std::ranges::transform(word, std::back_inserter(words), to_lower);
  return words;
}

FamilyName::FamilyName(std::string_view utf8) : key_(key_of(utf8)), kind_(kind_by_words(utf8)) {
  look_up();
}

void FamilyName::look_up() {
  Listed next;
  for (auto [kind, names] : listed_families) {
    for (std::size_t end = 0; !names.empty(); names.remove_prefix(end + 1)) {
      end = names.find_first_of(" ,;");
      if (names.substr(0, end) == key_) {
        listed_ = next;
        kind_ = kind;
        return;
      }
      ++next.place;
      if (names[end] != ' ') ++next.design;
      if (names[end] == ';') ++next.widths;
    }
  }
}

bool FamilyName::is_generic() const {
  return key_ == "serif" || key_ == "sansserif" || key_ == "monospace";
}

bool FamilyName::has_widths_of(const FamilyName& other) const {
  return listed_ && other.listed_ ? listed_->widths == other.listed_->widths
                                  : is_spelling_of(other);
}

bool FamilyName::has_design_of(const FamilyName& other) const {
  return listed_ && other.listed_ ? listed_->design == other.listed_->design
                                  : is_spelling_of(other);
}

std::size_t FamilyName::shared_start(const FamilyName& other) const {
  const auto length =
      static_cast<std::size_t>(std::ranges::mismatch(key_, other.key_).in1 - key_.begin());
  return length < 5 ? 0 : length;
}

}  // namespace fontwire::detail
