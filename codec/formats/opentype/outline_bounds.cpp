// The least box around an outline, to the nearest unit.
#include <ft2build.h>
#include FT_OUTLINE_H

#include <algorithm>
#include <cmath>

#include "formats/opentype/import.hpp"

namespace fontwire::detail::opentype {
namespace {

/// How far a path reaches along one axis.
class Span {
 public:
  void go_to(double place) {
    include(place);
    pen_ = place;
  }

  void conic_to(double control, double end) {
    cubic_to((pen_ + 2 * control) / 3, (end + 2 * control) / 3, end);
  }

  void cubic_to(double first, double second, double end) {
    const double start = pen_;
    go_to(end);
    if (std::min(first, second) >= min && std::max(first, second) <= max) return;
    // The curve turns where a t^2 + 2 b t + c is 0. This form of the roots also holds for a = 0.
    const double a = end - start + 3 * (first - second);
    const double b = start - 2 * first + second;
    const double c = first - start;
    if (b * b < a * c) return;
    const double q = -(b + std::copysign(std::sqrt(b * b - a * c), b));
    for (const double t : {a == 0 ? 0 : q / a, q == 0 ? 0 : c / q}) {
      if (t > 0 && t < 1) include(start + t * (3 * c + t * (3 * b + t * a)));
    }
  }

  double min = HUGE_VAL;
  double max = -HUGE_VAL;

 private:
  void include(double place) {
    min = std::min(min, place);
    max = std::max(max, place);
  }

  double pen_ = 0;
};

struct Spans {
  Span x;
  Span y;
};

// FreeType is asked for doubled coordinates, so that a point midway between two stays exact.
double halved(FT_Pos doubled) { return static_cast<double>(doubled) / 2; }

int go_to(const FT_Vector* end, void* user) {
  static_cast<Spans*>(user)->x.go_to(halved(end->x));
  static_cast<Spans*>(user)->y.go_to(halved(end->y));
  return 0;
}

int conic_to(const FT_Vector* control, const FT_Vector* end, void* user) {
  static_cast<Spans*>(user)->x.conic_to(halved(control->x), halved(end->x));
  static_cast<Spans*>(user)->y.conic_to(halved(control->y), halved(end->y));
  return 0;
}

int cubic_to(const FT_Vector* first, const FT_Vector* second, const FT_Vector* end, void* user) {
  static_cast<Spans*>(user)->x.cubic_to(halved(first->x), halved(second->x), halved(end->x));
  static_cast<Spans*>(user)->y.cubic_to(halved(first->y), halved(second->y), halved(end->y));
  return 0;
}

}  // namespace

FT_Error find_bounds(FT_Outline& outline, FT_BBox& bounds) {
  constexpr FT_Outline_Funcs steps = {go_to, go_to, conic_to, cubic_to, 1, 0};
  Spans spans;
  const FT_Error error = FT_Outline_Decompose(&outline, &steps, &spans);
  bounds = {};
  if (spans.x.min <= spans.x.max) {
    bounds = {std::lround(spans.x.min), std::lround(spans.y.min), std::lround(spans.x.max),
              std::lround(spans.y.max)};
  }
  return error;
}

}  // namespace fontwire::detail::opentype
