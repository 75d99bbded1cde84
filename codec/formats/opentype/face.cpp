#include "formats/opentype/face.hpp"

#include FT_MODULE_H
#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H

#include <cstdlib>
#include <cstring>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::opentype {
namespace {

// FT_Error_String() is compiled out of most builds, so the texts come from FreeType's own list.
const char* error_text(FT_Error error) {
  // clang-format off
#undef FTERRORS_H_
#define FT_ERROR_START_LIST switch (FT_ERROR_BASE(error)) {
#define FT_ERRORDEF(name, code, text) case code: return text;
#define FT_ERROR_END_LIST }
#include FT_ERRORS_H
  // clang-format on
  return "unknown error";
}

// FreeType skips a table that ends beyond the file, and would give a font without its kerning.
void require_whole_tables(Bytes input, std::uint32_t index) {
  BinaryTable file(input, "the table directory");
  file.set_file_offset(0);
  BinaryTable directory = file;
  if (input.chars().starts_with("ttcf")) {
    BinaryTable faces = file.at(8);
    if (index >= faces.u32()) return;
    faces.take(std::uint64_t{index} * 4);
    directory = file.at(faces.u32());
  }
  const std::uint32_t version = directory.u32();
  if (version != 0x10000 && version != HB_TAG('O', 'T', 'T', 'O') &&
      version != HB_TAG('t', 'r', 'u', 'e')) {
    return;
  }
  const std::size_t count = directory.u16();
  directory.take(6);
  for (std::size_t i = 0; i < count; ++i) {
    const hb_tag_t tag = directory.u32();
    directory.u32();
    const std::uint64_t offset = directory.u32();
    if (const std::uint64_t end = offset + directory.u32(); end > input.size() && end != offset) {
      raise({ErrorKind::truncated,
             "the file ends before its " + tag_text(tag) + " table does, at byte " +
                 std::to_string(end),
             "", input.size()});
    }
  }
}

std::size_t table_size(FT_Face face, hb_tag_t tag) {
  FT_ULong size = 0;
  return tag != 0 && FT_Load_Sfnt_Table(face, tag, 0, nullptr, &size) == 0 ? size : 0;
}

// HarfBuzz takes its tables from FreeType, which has unpacked WOFF and WOFF2.
hb_blob_t* copy_table(hb_face_t* /*face*/, hb_tag_t tag, void* source) {
  auto* face = static_cast<FT_Face>(source);
  FT_ULong size = table_size(face, tag);
  auto* bytes = size == 0 ? nullptr : static_cast<FT_Byte*>(std::malloc(size));
  if (bytes == nullptr || FT_Load_Sfnt_Table(face, tag, 0, bytes, &size) != 0) {
    std::free(bytes);
    return nullptr;
  }
  return hb_blob_create(reinterpret_cast<char*>(bytes), static_cast<unsigned>(size),
                        HB_MEMORY_MODE_WRITABLE, bytes, std::free);
}

}  // namespace

std::string tag_text(hb_tag_t tag) {
  std::string text(4, ' ');
  hb_tag_to_string(tag, text.data());
  return printable(trim(text));
}

Face::Heap::Heap(std::size_t limit) : left(limit) {
  // Each block starts with its size, which FreeType does not pass to free.
  static constexpr std::size_t header = alignof(std::max_align_t);
  hooks.user = this;
  hooks.alloc = [](FT_Memory memory, long wanted) -> void* {
    Heap& heap = *static_cast<Heap*>(memory->user);
    const auto size = static_cast<std::size_t>(wanted);
    heap.refused = heap.refused || size > heap.left;
    auto* block = size > heap.left ? nullptr : static_cast<char*>(std::malloc(header + size));
    if (block == nullptr) return nullptr;
    heap.left -= size;
    std::memcpy(block, &size, sizeof size);
    return block + header;
  };
  hooks.free = [](FT_Memory memory, void* data) {
    char* block = static_cast<char*>(data) - header;
    std::size_t size = 0;
    std::memcpy(&size, block, sizeof size);
    static_cast<Heap*>(memory->user)->left += size;
    std::free(block);
  };
  hooks.realloc = [](FT_Memory memory, long held, long wanted, void* data) {
    void* moved = memory->alloc(memory, wanted);
    if (moved != nullptr && data != nullptr) {
      std::memcpy(moved, data, static_cast<std::size_t>(std::min(held, wanted)));
      memory->free(memory, data);
    }
    return moved;
  };
}

Face::Face(Bytes input, const ReadOptions& options, Remarks& remarks)
    : remarks_(&remarks),
      budget_(options.limits),
      heap_(options.limits.max_memory),
      library_(nullptr, FT_Done_Library),
      font_(nullptr, hb_font_destroy) {
  require_whole_tables(input, options.face);
  FT_Library library = nullptr;
  require(FT_New_Library(&heap_.hooks, &library), "cannot start FreeType");
  library_.reset(library);
  FT_Add_Default_Modules(library);
  open(input, options.face);

  hb_face_t* face = hb_face_create_for_tables(copy_table, face_, nullptr);
  hb_face_set_upem(face, face_->units_per_EM);
  font_.reset(hb_font_create(face));
  hb_face_destroy(face);
  choose_instance(options.instance);
}

void Face::open(Bytes input, std::uint32_t index) {
  const auto open_face = [&](FT_Long which) {
    if (face_ != nullptr) FT_Done_Face(std::exchange(face_, nullptr));
    require(FT_New_Memory_Face(library_.get(), input.data(), static_cast<FT_Long>(input.size()),
                               which, &face_),
            "cannot open the font");
  };
  open_face(0);
  const auto count = static_cast<std::uint32_t>(face_->num_faces);
  if (index >= count) {
    raise(ErrorKind::usage,
          "there is no face " + std::to_string(index) + ": the file has " +
              (count == 1 ? "only face 0" : "faces 0 to " + std::to_string(count - 1)));
  }
  if (index != 0) open_face(static_cast<FT_Long>(index));
  if (count > 1) {
    remark("this is face " + std::to_string(index) + " of a collection with faces 0 to " +
           std::to_string(count - 1));
  }
  if (!FT_IS_SCALABLE(face_) || face_->units_per_EM == 0) {
    raise(ErrorKind::unsupported, "the font has no outlines to take metrics from");
  }
  if (face_->num_glyphs > 0xFFFF) raise(ErrorKind::unsupported, "the font has over 65,535 glyphs");
}

void Face::choose_instance(const std::string& wanted) {
  if (!FT_HAS_MULTIPLE_MASTERS(face_) || !has_tables()) {
    if (wanted.empty()) return;
    raise(ErrorKind::usage, "there is no instance '" + wanted + "': the font is not variable");
  }
  FT_MM_Var* space = nullptr;
  require(FT_Get_MM_Var(face_, &space), "cannot read the fvar table");
  const auto release = [&](FT_MM_Var* held) { FT_Done_MM_Var(library_.get(), held); };
  const std::unique_ptr<FT_MM_Var, decltype(release)> owner(space, release);
  std::string known;
  for (FT_UInt i = 0; i < space->num_namedstyles; ++i) {
    const FT_Var_Named_Style& style = space->namedstyle[i];
    const std::string subfamily = name(style.strid);
    known += (known.empty() ? "" : ", ") + subfamily;
    if (wanted.empty() ||
        (lower_case(wanted) != lower_case(subfamily) && wanted != name(style.psid))) {
      continue;
    }
    std::vector<float> place;
    for (FT_UInt a = 0; a < space->num_axis; ++a) {
      place.push_back(static_cast<float>(style.coords[a]) / 65536);
      axes_[static_cast<hb_tag_t>(space->axis[a].tag)] = place.back();
    }
    hb_font_set_var_coords_design(font(), place.data(), space->num_axis);
    instance_ = subfamily;
    return require(FT_Set_Named_Instance(face_, i + 1), "cannot choose the instance");
  }
  if (known.empty()) known = "none";
  if (!wanted.empty()) {
    raise(ErrorKind::usage, "there is no instance '" + wanted + "'; the font names " + known);
  }
  remark("this is the default instance of a variable font; its named instances are " + known);
}

bool Face::has_table(hb_tag_t tag) const { return table_size(face_, tag) != 0; }

std::optional<BinaryTable> Face::table(hb_tag_t tag) {
  FT_ULong size = table_size(face_, tag);
  if (size == 0) return std::nullopt;
  Loaded& loaded = tables_[tag];
  if (loaded.bytes.empty()) {
    budget_.allocate(size);
    loaded = {"the " + tag_text(tag) + " table", std::vector<std::uint8_t>(size)};
    require(FT_Load_Sfnt_Table(face_, tag, 0, loaded.bytes.data(), &size),
            "cannot read " + loaded.name);
  }
  return BinaryTable(loaded.bytes, loaded.name);
}

std::string Face::name(hb_ot_name_id_t id) const {
  hb_language_t language = HB_LANGUAGE_INVALID;  // which HarfBuzz takes as English
  unsigned size = hb_ot_name_get_utf8(harfbuzz(), id, language, nullptr, nullptr);
  unsigned count = 0;
  const hb_ot_name_entry_t* entries = hb_ot_name_list_names(harfbuzz(), &count);
  for (unsigned i = 0; i < count && size == 0; ++i) {
    if (entries[i].name_id != id) continue;
    language = entries[i].language;
    size = hb_ot_name_get_utf8(harfbuzz(), id, language, nullptr, nullptr);
  }
  std::string text(++size, '\0');
  hb_ot_name_get_utf8(harfbuzz(), id, language, &size, text.data());
  text.resize(size);
  return utf8(text);
}

std::string Face::utf8(std::string_view text) const {
  return guess_utf8(trim(text), Fallback::windows_1252, *remarks_, "a name or notice");
}

std::optional<double> Face::axis(hb_tag_t tag) const {
  const auto found = axes_.find(tag);
  return found == axes_.end() ? std::nullopt : std::optional(found->second);
}

bool Face::knows(std::uint32_t glyph) {
  if (glyph >= glyph_count()) leave_out("an entry for a glyph that the font does not have");
  return glyph < glyph_count();
}

void Face::require(FT_Error error, const std::string& what) const {
  if (heap_.refused) budget_.refuse();
  if (error == 0) return;
  if (FT_ERROR_BASE(error) == FT_Err_Out_Of_Memory) throw std::bad_alloc();
  const bool unsupported = FT_ERROR_BASE(error) == FT_Err_Unimplemented_Feature;
  raise(unsupported ? ErrorKind::unsupported : ErrorKind::malformed,
        what + (unsupported ? ": " : ", which is damaged or cut short: ") + error_text(error));
}

}  // namespace fontwire::detail::opentype
