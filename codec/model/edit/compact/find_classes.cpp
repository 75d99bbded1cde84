// The pairs form a sparse matrix. Equal rows and equal columns are joined first. Then each row or
// column joins the nearest class, if the exceptions that it needs there take fewer bytes than a
// class of its own. The cost of a row class depends on the number of column classes, and the
// reverse, so rows and columns are clustered in turn.
#include "model/edit/compact/find_classes.hpp"

#include <algorithm>
#include <array>

#include "base/grouping.hpp"

namespace fontwire::detail {
namespace {

using Number = std::uint32_t;
using Count = std::int64_t;

// The typical sizes in BER, in bytes, of a kerning pair and of a matrix cell.
constexpr Count pair_size = 28;
constexpr Count cell_size = 5;

// Up to this, a matrix is smaller than its pairs even before gzip.
constexpr std::uint64_t most_cells_per_pair = pair_size / cell_size;

constexpr int rounds = 6;

/// A row or a column of the matrix. `glyphs` is the number of glyphs that share it.
struct Line {
  struct Entry {
    std::uint64_t place;  // the layer, and the line that crosses this one
    Number amount;
    Count glyphs;  // how many share the crossing line
  };

  Vector<Entry> entries;
  Count pairs = 0;  // how many pairs each of its glyphs has
  Count glyphs = 0;
};

/// The rows, or the columns.
struct Side {
  Grouping equal;
  Vector<Line> lines = {};
};

Number glyph_on(std::size_t side, const NumberedPair& pair) {
  return side == 0 ? pair.left : pair.right;
}

Grouping equal_lines(std::size_t side, Number glyph_count, const Vector<NumberedPair>& pairs) {
  Vector<Vector<std::array<Number, 3>>> lines(glyph_count);
  for (const NumberedPair& pair : pairs)
    lines[glyph_on(side, pair)].push_back({pair.layer, glyph_on(1 - side, pair), pair.amount});
  return {glyph_count, [&](Number glyph) {
            std::ranges::sort(lines[glyph]);
            return std::move(lines[glyph]);
          }};
}

/// Classes of lines. Class 0 has no amounts, and every other class has those of its first line.
class Clusters {
 public:
  Clusters(const Vector<Line>& lines, Count price, Count& steps_left) : steps_left_(steps_left) {
    Vector<const Line*> heaviest_first;
    heaviest_first.reserve(lines.size());
    for (const Line& line : lines) heaviest_first.push_back(&line);
    sort_stably(heaviest_first, [](const Line* a, const Line* b) {
      return a->pairs * a->glyphs > b->pairs * b->glyphs;
    });
    class_of.resize(lines.size());
    for (const Line* line : heaviest_first) {
      if (nearest(*line).first * line->glyphs * pair_size > price)
        class_of[static_cast<std::size_t>(line - lines.data())] = start_class(*line);
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
      if (class_of[i] == 0) class_of[i] = nearest(lines[i]).second;
    }
  }

  [[nodiscard]] Number size() const { return static_cast<Number>(pairs_.size()); }

  Vector<Number> class_of;

 private:
  Number start_class(const Line& line) {
    const Number number = size();
    for (const Line::Entry& entry : line.entries) {
      by_place_[entry.place].emplace_back(number, entry.amount);
      known_.emplace(entry.place, entry.amount);
    }
    pairs_.push_back(line.pairs);
    return number;
  }

  /// Returns how many exceptions each glyph of `line` needs in the nearest class, and that class.
  std::pair<Count, Number> nearest(const Line& line) {
    std::pair<Count, Number> best = {line.pairs, 0};
    if (steps_left_ < 0) return {0, 0};
    // A class that shares no amount with the line is never nearer than class 0.
    const auto is_known = [&](const Line::Entry& entry) {
      return known_.contains({entry.place, entry.amount});
    };
    if (std::ranges::none_of(line.entries, is_known)) return best;
    Vector<Number> met;
    avoided_.resize(size());
    for (const Line::Entry& entry : line.entries) {
      const auto classes = by_place_.find(entry.place);
      if (classes == by_place_.end()) continue;
      steps_left_ -= static_cast<Count>(classes->second.size());
      for (const auto& [number, amount] : classes->second) {
        if (avoided_[number] == 0) met.push_back(number);
        avoided_[number] += amount == entry.amount ? 2 * entry.glyphs : entry.glyphs;
      }
    }
    for (const Number number : met)
      best = std::min(best,
                      {line.pairs + pairs_[number] - std::exchange(avoided_[number], 0), number});
    return best;
  }

  Count& steps_left_;
  Vector<Count> pairs_ = {0};  // of each class
  Vector<Count> avoided_;      // for each class; all 0 between the calls of nearest()
  // For each Entry::place, the classes that have an amount there, each with that amount.
  HashMap<std::uint64_t, Vector<std::pair<Number, Number>>> by_place_;
  Set<std::pair<std::uint64_t, Number>> known_;  // those places and amounts
};

class Search {
 public:
  Search(Number glyph_count, const Vector<NumberedPair>& pairs)
      : sides_{Side{equal_lines(0, glyph_count, pairs)}, Side{equal_lines(1, glyph_count, pairs)}},
        steps_left_(std::min(static_cast<Count>(pairs.size()) << 11, Count{1} << 31)) {
    for (Side& side : sides_) {
      for (const Vector<Number>& glyphs : side.equal.members)
        side.lines.push_back({.entries = {}, .glyphs = static_cast<Count>(glyphs.size())});
    }
    for (const NumberedPair& pair : pairs) add(pair);
    best_.forward.resize(glyph_count);
    best_.backward.resize(glyph_count);
  }

  FoundClasses run(SmallAs goal, std::size_t pair_count) && {
    const auto layers = static_cast<Count>(layers_.size());
    const std::uint64_t exact_cells =
        std::uint64_t{sides_[0].lines.size()} * sides_[1].lines.size();
    if (goal == SmallAs::gzipped_ber && layers != 0 &&
        exact_cells <= most_cells_per_pair * pair_count / layers_.size())
      return without_exceptions();
    auto backward_count = static_cast<Count>(sides_[1].lines.size());
    for (int round = 0; round < rounds; ++round) {
      const Clusters forward(sides_[0].lines, cell_size * layers * backward_count, steps_left_);
      const Clusters backward(sides_[1].lines, cell_size * layers * forward.size(), steps_left_);
      if (steps_left_ < 0) break;
      keep_if_best(forward, backward);
      // The first estimate of the backward classes is too high, so each round tries a lower one.
      backward_count = std::min<Count>(backward.size(), backward_count * 2 / 3);
    }
    return std::move(best_);
  }

 private:
  using Cell = std::tuple<Number, Number, Number>;

  [[nodiscard]] FoundClasses without_exceptions() const {
    FoundClasses found = {sides_[0].equal.group_of, sides_[1].equal.group_of, {}};
    for (const auto [layer, row, column, amount] : distinct_)
      found.cells[{layer, row, column}] = amount;
    return found;
  }

  void add(const NumberedPair& pair) {
    const std::array lines = {sides_[0].equal.group_of[pair.left],
                              sides_[1].equal.group_of[pair.right]};
    if (sides_[0].equal.first_of(lines[0]) != pair.left ||
        sides_[1].equal.first_of(lines[1]) != pair.right) {
      return;
    }
    layers_.insert(pair.layer);
    distinct_.push_back({pair.layer, lines[0], lines[1], pair.amount});
    for (std::size_t side = 0; side < 2; ++side) {
      const Count crossing = sides_[1 - side].lines[lines[1 - side]].glyphs;
      Line& line = sides_[side].lines[lines[side]];
      line.entries.push_back(
          {std::uint64_t{pair.layer} << 32 | lines[1 - side], pair.amount, crossing});
      line.pairs += crossing;
    }
  }

  [[nodiscard]] Vector<Count> glyphs_in(std::size_t side, const Clusters& classes) const {
    Vector<Count> counts(classes.size());
    for (std::size_t line = 0; line < classes.class_of.size(); ++line)
      counts[classes.class_of[line]] += sides_[side].lines[line].glyphs;
    return counts;
  }

  // Keeps these classes if they save the most so far. A cell gets the amount that most of its pairs
  // have. A layer gets a matrix if that is smaller than the pairs that it replaces.
  void keep_if_best(const Clusters& forward, const Clusters& backward) {
    Map<Cell, Map<Number, Count>> votes;
    for (const auto [layer, row, column, amount] : distinct_) {
      votes[{layer, forward.class_of[row], backward.class_of[column]}][amount] +=
          sides_[0].lines[row].glyphs * sides_[1].lines[column].glyphs;
    }
    const std::array glyphs = {glyphs_in(0, forward), glyphs_in(1, backward)};
    Map<Cell, Number> cells;
    Map<Number, Count> saved;  // bytes, in each layer
    for (const auto& [cell, counts] : votes) {
      const auto [layer, row, column] = cell;
      Count zeros = glyphs[0][row] * glyphs[1][column];
      for (const auto& vote : counts) zeros -= vote.second;
      const auto most = std::ranges::max_element(counts, {}, [](auto vote) { return vote.second; });
      if (most->second <= zeros) continue;
      cells[cell] = most->first;
      saved[layer] += (most->second - zeros) * pair_size;
    }
    const Count matrix_size = cell_size * forward.size() * backward.size();
    Count total = 0;
    for (const auto& layer : saved) total += std::max<Count>(layer.second - matrix_size, 0);
    if (total <= most_saved_) return;
    most_saved_ = total;
    std::erase_if(cells,
                  [&](const auto& cell) { return saved[std::get<0>(cell.first)] <= matrix_size; });
    best_.cells = std::move(cells);
    for (std::size_t glyph = 0; glyph < best_.forward.size(); ++glyph) {
      best_.forward[glyph] = forward.class_of[sides_[0].equal.group_of[glyph]];
      best_.backward[glyph] = backward.class_of[sides_[1].equal.group_of[glyph]];
    }
  }

  std::array<Side, 2> sides_;
  Vector<NumberedPair> distinct_;  // with lines in place of glyphs
  Set<Number> layers_;
  Count steps_left_;
  FoundClasses best_;
  Count most_saved_ = 0;
};

}  // namespace

FoundClasses find_classes(std::uint32_t glyph_count, const Vector<NumberedPair>& pairs,
                          SmallAs goal) {
  return Search(glyph_count, pairs).run(goal, pairs.size());
}

}  // namespace fontwire::detail
