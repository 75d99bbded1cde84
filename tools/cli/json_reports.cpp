#include <nlohmann/json.hpp>

#include "base/error_names.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;
using Json = nlohmann::ordered_json;

// All beyond ASCII is escaped, which keeps control characters from a terminal.
std::string text(const Json& json) {
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + "\n";
}

Json number(const Fraction& value) {
  const auto terms = value.to_rational();
  return terms && !terms->denominator ? Json(terms->numerator) : Json(value.to_double());
}

Json object(const Facts& facts) {
  Json json = Json::object();
  for (const Fact& fact : facts) {
    if (const auto* words = std::get_if<std::string>(&fact.value)) json[fact.key] = *words;
    if (const auto* amount = std::get_if<Fraction>(&fact.value)) json[fact.key] = number(*amount);
    if (const auto* members = std::get_if<Facts>(&fact.value)) json[fact.key] = object(*members);
  }
  return json;
}

Json object(const Summary& summary) {
  Json json = object(summary.facts);
  json["modes"] = Json::array();
  for (const Facts& mode : summary.modes) json["modes"].push_back(object(mode));
  if (!summary.fonts) return json;
  json["fonts"] = Json::array();
  for (const Facts& font : *summary.fonts) json["fonts"].push_back(object(font));
  return json;
}

Json object(const Point& point) { return {{"x", number(point.x)}, {"y", number(point.y)}}; }

Json array(const std::vector<Annotation>& annotations) {
  Json all = Json::array();
  for (const Annotation& one : annotations) {
    all.push_back({{"name", one.glyph ? Json(one.glyph->name()) : Json()},
                   {"x", number(one.position.x)},
                   {"y", number(one.position.y)},
                   {"scale", object(one.scale)},
                   {"rotation", one.rotation},
                   {"cluster", one.cluster},
                   {"font", one.font}});
  }
  return all;
}

}  // namespace

std::string json_string(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) return std::string(1, '"').append(text).append(1, '"');
  return Json(text).dump(-1, ' ', true, Json::error_handler_t::replace);
}

std::string to_json(const Summary& summary) { return text(object(summary)); }

std::string to_json(const std::vector<SummarizedFile>& files) {
  Json all = Json::array();
  for (const auto& [file, summary] : files) {
    Json entry = {{"file", file}};
    entry.update(summary ? object(*summary) : Json{{"error", to_string(summary.error())}});
    all.push_back(entry);
  }
  return text({{"files", all}});
}

std::string to_json(const std::vector<CheckedFile>& files, bool syntax_only) {
  Json all = Json::array();
  for (const CheckedFile& checked : files) {
    Json findings = Json::array();
    for (const Finding& finding : checked.report.findings) {
      findings.push_back({{"severity", finding.severity == Severity::error ? "error" : "warning"},
                          {"rule", finding.rule},
                          {"clause", finding.clause},
                          {"path", finding.path},
                          {"message", finding.message},
                          {"count", finding.count}});
      if (finding.offset) findings.back()["offset"] = *finding.offset;
      if (finding.line) findings.back()["line"] = *finding.line;
    }
    all.push_back({{"file", checked.file},
                   {syntax_only ? "well_formed" : "conforms", checked.report.conforms()},
                   {"findings", findings}});
    if (checked.over_limit) all.back()["over_limit"] = true;
  }
  return text({{"files", all}});
}

std::string to_json(const AnnotatedLine& annotated) {
  const Measurement& line = annotated.line;
  Json glyphs = Json::array();
  for (std::size_t i = 0; i < line.size(); ++i) {
    const Point at = line.position(i);
    glyphs.push_back({{"name", std::string(line.glyph(i).name())},
                      {"x", number(at.x)},
                      {"y", number(at.y)},
                      {"cluster", line.cluster(i)},
                      {"font", line.font(i)}});
    if (line.scale(i) != Point{1, 1}) glyphs.back()["scale"] = object(line.scale(i));
  }
  Json doubts = Json::array();
  for (const Note& doubt : line.doubts()) {
    doubts.push_back({{"code", detail::error_name(doubt.code)}, {"message", doubt.message}});
    if (doubt.offset) doubts.back()["offset"] = *doubt.offset;
  }
  Json all = {{"advance", object(line.advance())},
              {"exact", line.exact()},
              {"doubts", doubts},
              {"glyphs", glyphs}};
  if (annotated.ruby) all["ruby"] = array(*annotated.ruby);
  if (annotated.kendots) all["kendots"] = array(*annotated.kendots);
  return text(all);
}

std::string to_json(const std::vector<Candidate>& candidates) {
  Json all = Json::array();
  for (const Candidate& candidate : candidates) {
    Json differences = Json::array();
    for (const Difference& difference : candidate.match.differences) {
      differences.push_back(
          {{"path", difference.path}, {"wanted", difference.wanted}, {"found", difference.found}});
    }
    all.push_back({{"file", candidate.file},
                   {"face", candidate.match.face},
                   {"instance", candidate.match.instance},
                   {"exact", candidate.match.exact()},
                   {"differences", differences}});
    if (const auto ratio = candidate.match.line_ratio) all.back()["line_ratio"] = *ratio;
  }
  return text({{"matches", all}});
}

// There may be millions of these, so no tree is built for them.
std::string to_json(const Change& change) {
  const auto value = [](const std::optional<std::string>& shown) {
    return shown ? json_string(*shown) : "null";
  };
  return "{\"mode\":" + json_string(change.mode) + ",\"glyph\":" + json_string(change.glyph) +
         ",\"field\":" + json_string(change.field) +
         ",\"successor\":" + json_string(change.successor) + ",\"first\":" + value(change.first) +
         ",\"second\":" + value(change.second) + "}";
}

}  // namespace cli
