#include "formats/common/remarks.hpp"

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "tree/field_path.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

void Remarks::add(const std::string& kind, Note note) {
  const auto [entry, first] = kinds_.try_emplace(kind, notes_.size());
  if (first) notes_.emplace_back(std::move(note), 0);
  ++notes_[entry->second].second;
}

void Remarks::lose(const std::string& path, const std::string& reason) {
  if (!lossy_) raise(ErrorCode::would_lose, reason, path);
  add(without_indexes(path) + reason, {"dropped: " + reason, path, {}, {}, ErrorCode::would_lose});
}

void Remarks::leave_out(const std::string& part, const Error& damage) {
  if (damage.kind == ErrorKind::limit || damage.kind == ErrorKind::out_of_memory) raise(damage);
  add(part, {damage.message + "; " + part + " is left out", damage.path, damage.offset, damage.line,
             damage.code});
}

void Remarks::deliver() {
  for (auto& [note, count] : notes_) {
    note.message += and_more_like_it(count);
    if (*on_note_) (*on_note_)(note);
  }
  notes_.clear();
  kinds_.clear();
}

}  // namespace fontwire::detail
