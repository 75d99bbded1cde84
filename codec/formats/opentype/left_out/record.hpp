// Gathers the left-out rules of all the scripts of one mode, and makes them few.
#pragma once

#include <map>
#include <set>
#include <tuple>

#include "formats/opentype/face.hpp"
#include "model/metrics/left_out/left_out_rules.hpp"

namespace fontwire::detail::opentype {

/// For each place of a run, the characters that may stand there.
using Pattern = Vector<CharacterSet>;

class Record {
 public:
  /// The rules that are added from now on are for lines in this direction, of these scripts. No
  /// scripts stand for all.
  void start(bool vertical, Set<ScriptTag> scripts = {});
  void add(hb_tag_t feature, Pattern places, std::size_t focus = 0,
           LeftOutRule::Kind kind = LeftOutRule::Kind::neighbours);
  /// `all_scripts` are those that a line of the font can have.
  [[nodiscard]] std::vector<LeftOutRule> finish(const Set<ScriptTag>& all_scripts) &&;

 private:
  bool vertical_ = false;
  Set<ScriptTag> scripts_;
  std::vector<LeftOutRule> rules_;
};

}  // namespace fontwire::detail::opentype
