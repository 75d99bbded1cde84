#include "model/edit/class_table.hpp"

#include <algorithm>

#include "base/raise.hpp"

namespace fontwire::detail {
namespace {

constexpr std::uint64_t most_amounts = std::uint64_t{1} << 24;

bool has_an_amount(const Vector<Amount>& amounts) {
  return std::ranges::any_of(amounts, [](Amount amount) { return amount.numerator != 0; });
}

}  // namespace

ClassTable::ClassTable(const Grouping& forward, const Grouping& backward,
                       const Vector<Layer>& layers, const AmountOf& amount_of)
    : counts_{forward.size(), backward.size()}, classes_{forward.group_of, backward.group_of} {
  require_room(forward, backward, layers.size());
  for (const Layer layer : layers) {
    Matrix matrix{layer, {}};
    for (const Vector<Slot>& lefts : forward.members) {
      for (const Vector<Slot>& rights : backward.members)
        matrix.cells.push_back(amount_of(layer, lefts.front(), rights.front()));
    }
    if (has_an_amount(matrix.cells)) matrices_.push_back(std::move(matrix));
  }
  join_equal_classes();
}

void ClassTable::require_room(const Grouping& forward, const Grouping& backward,
                              std::size_t layers) {
  if (layers != 0 && std::uint64_t{forward.size()} * backward.size() > most_amounts / layers)
    raise(ErrorKind::limit, "the class kerning would have more than 2^24 amounts");
}

ClassTable ClassTable::of(const ModeKerning& kerning, const Vector<Slot>& glyphs) {
  const ClassGroups groups(
      glyphs.size(), [&](Slot i, auto class_of) { return kerning.glyph(glyphs[i]).*class_of; });
  return {groups.forward, groups.backward, kerning.class_layers(),
          [&](Layer layer, Slot left, Slot right) {
            return kerning.by_class(layer, glyphs[left], glyphs[right]);
          }};
}

Vector<Amount> ClassTable::amounts_of(std::size_t side, std::uint32_t number) const {
  Vector<Amount> amounts;
  for (const Matrix& matrix : matrices_) {
    for (std::uint32_t other = 0; other < counts_[1 - side]; ++other)
      amounts.push_back(side == 0 ? at(matrix, number, other) : at(matrix, other, number));
  }
  return amounts;
}

void ClassTable::keep_classes(const std::array<Vector<std::uint32_t>, 2>& kept) {
  for (Matrix& matrix : matrices_) {
    Vector<Amount> cells;
    for (const std::uint32_t forward : kept[0]) {
      for (const std::uint32_t backward : kept[1]) cells.push_back(at(matrix, forward, backward));
    }
    matrix.cells = std::move(cells);
  }
  for (std::size_t side = 0; side < 2; ++side)
    counts_[side] = static_cast<std::uint32_t>(kept[side].size());
}

void ClassTable::join_equal_classes() {
  std::array<Vector<std::uint32_t>, 2> kept;
  for (std::size_t side = 0; side < 2; ++side) {
    const Grouping equal(counts_[side], [&](std::uint32_t number) {
      Vector<std::pair<std::int32_t, std::uint32_t>> terms;
      for (const Amount amount : amounts_of(side, number))
        terms.emplace_back(amount.numerator, amount.denominator);
      return terms;
    });
    for (std::uint32_t& number : classes_[side]) number = equal.group_of[number];
    for (const Vector<std::uint32_t>& group : equal.members) kept[side].push_back(group[0]);
  }
  keep_classes(kept);
  for (std::size_t side = 0; side < 2; ++side) {
    for (std::uint32_t number = 0; number < counts_[side]; ++number)
      kerned_[side].push_back(has_an_amount(amounts_of(side, number)));
  }
}

}  // namespace fontwire::detail
