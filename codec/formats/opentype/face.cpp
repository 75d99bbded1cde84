#include "formats/opentype/face.hpp"

#include FT_MODULE_H
#include FT_MULTIPLE_MASTERS_H

#include <algorithm>
#include <cmath>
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

bool is_essential(hb_tag_t tag) {
  const std::vector<std::string_view> tags =
      split_words("head maxp hhea hmtx glyf loca CFF CFF2 cmap gvar");
  return std::ranges::find(tags, tag_text(tag)) != tags.end();
}

struct CutTable {
  hb_tag_t tag;
  std::uint64_t end;
};

// FreeType skips a table that ends beyond the file, without a word.
std::vector<CutTable> cut_tables(Bytes input, std::uint32_t index) {
  BinaryTable file(input, "the table directory");
  file.set_file_offset(0);
  BinaryTable directory = file;
  if (input.chars().starts_with("ttcf")) {
    BinaryTable faces = file.at(8);
    if (index >= faces.u32()) return {};
    faces.take(std::uint64_t{index} * 4);
    directory = file.at(faces.u32());
  }
  const std::uint32_t version = directory.u32();
  if (version != 0x10000 && version != HB_TAG('O', 'T', 'T', 'O') &&
      version != HB_TAG('t', 'r', 'u', 'e')) {
    return {};
  }
  const std::size_t count = directory.u16();
  directory.take(6);
  std::vector<CutTable> cut;
  for (std::size_t i = 0; i < count; ++i) {
    const hb_tag_t tag = directory.u32();
    directory.u32();
    const std::uint64_t offset = directory.u32();
    if (const std::uint64_t end = offset + directory.u32(); end > input.size() && end != offset)
      cut.push_back({tag, end});
  }
  return cut;
}

std::size_t stored_size(FT_Face face, hb_tag_t tag) {
  FT_ULong size = 0;
  return tag != 0 && FT_Load_Sfnt_Table(face, tag, 0, nullptr, &size) == 0 ? size : 0;
}

// HarfBuzz takes its tables from FreeType, which has unpacked WOFF and WOFF2.
hb_blob_t* copy_table(FT_Face face, hb_tag_t tag) {
  FT_ULong size = stored_size(face, tag);
  auto* bytes = size == 0 ? nullptr : static_cast<FT_Byte*>(std::malloc(size));
  if (bytes == nullptr || FT_Load_Sfnt_Table(face, tag, 0, bytes, &size) != 0) {
    std::free(bytes);
    return nullptr;
  }
  return hb_blob_create(reinterpret_cast<char*>(bytes), static_cast<unsigned>(size),
                        HB_MEMORY_MODE_WRITABLE, bytes, std::free);
}

/// Where a name has characters that PostScript forbids, FreeType 2.12 gives no PostScript name, and
/// later versions drop those characters. The font must get one name with both.
bool has_mended_name(const Face& face, bool is_named_instance) {
  if (!is_named_instance) {
    const std::vector<std::string> stated = face.all_names(HB_OT_NAME_ID_POSTSCRIPT_NAME);
    return !stated.empty() && std::ranges::count(stated, face.postscript_name()) == 0;
  }
  const auto can_start_a_name = [&](hb_ot_name_id_t id) {
    const std::string text = face.instance_name(id);
    return !text.empty() &&
           std::ranges::all_of(text, [](char c) { return is_letter(c) || is_digit(c); });
  };
  return !can_start_a_name(HB_OT_NAME_ID_VARIATIONS_PS_PREFIX) &&
         !can_start_a_name(HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY) &&
         !can_start_a_name(HB_OT_NAME_ID_FONT_FAMILY);
}

}  // namespace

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
    : input_(input),
      remarks_(&remarks),
      choices_(options),
      budget_(options.limits),
      heap_(options.limits.max_memory),
      library_(nullptr, FT_Done_Library),
      font_(nullptr, hb_font_destroy) {
  check_directory(input, options.face);
  FT_Library library = nullptr;
  require(FT_New_Library(&heap_.hooks, &library), "cannot start FreeType");
  library_.reset(library);
  FT_Add_Default_Modules(library);
  open(input, options.face);

  hb_face_t* face = hb_face_create_for_tables(lend_table, this, nullptr);
  if (has_outlines()) hb_face_set_upem(face, face_->units_per_EM);
  font_.reset(hb_font_create(face));
  hb_face_destroy(face);
  if (const auto names = table(HB_TAG('n', 'a', 'm', 'e')); names && !names_.read(*names))
    leave_out("a damaged entry of the name table");
  choose_instance(options.instance);
}

// With several tables beyond its end, the file is cut short, and that is no local defect.
void Face::check_directory(Bytes input, std::uint32_t index) {
  const std::vector<CutTable> cut = cut_tables(input, index);
  if (cut.empty()) return;
  const Error damage = {ErrorKind::truncated,
                        "the file ends before its " + tag_text(cut[0].tag) +
                            " table does, at byte " + std::to_string(cut[0].end),
                        "", input.size()};
  if (cut.size() > 1 || is_essential(cut[0].tag)) raise(damage);
  cut_table_ = cut[0].tag;
  remarks_->leave_out("the table", damage);
}

void Face::open(Bytes input, std::uint32_t index) {
  const auto open_face = [&](FT_Long which) {
    if (face_ != nullptr) FT_Done_Face(std::exchange(face_, nullptr));
    require_opened(FT_New_Memory_Face(library_.get(), input.data(),
                                      static_cast<FT_Long>(input.size()), which, &face_));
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
               std::to_string(count - 1),
           ErrorCode::first_face);
  }
  const bool has_colour_bitmaps =
      has_table(HB_TAG('h', 'm', 't', 'x')) &&
      (has_table(HB_TAG('C', 'B', 'D', 'T')) || has_table(HB_TAG('s', 'b', 'i', 'x')));
  if (has_outlines() ? face_->units_per_EM == 0 : !has_colour_bitmaps) {
    raise(ErrorKind::unsupported, "the font has no outlines to take metrics from");
  }
  if (face_->num_glyphs > 0xFFFF) raise(ErrorKind::unsupported, "the font has over 65,535 glyphs");
}

// FreeType gives the same errors for a damaged WOFF2 file as for a valid one that is beyond it,
// such as one that unpacks to more than 30 MB.
void Face::require_opened(FT_Error error) const {
  const bool lacked_memory = heap_.refused || FT_ERROR_BASE(error) == FT_Err_Out_Of_Memory;
  if (error == 0 || lacked_memory || !input_.chars().starts_with("wOF2"))
    return require(error, "cannot open the font");
  BinaryTable header(input_, "the WOFF2 header");
  header.set_file_offset(0);
  if (const std::uint32_t length = header.at(8).u32(); length != input_.size()) {
    raise({length > input_.size() ? ErrorKind::truncated : ErrorKind::malformed,
           "the WOFF2 header says that the file has " + std::to_string(length) + " bytes", "",
           std::min<std::uint64_t>(length, input_.size())});
  }
  raise(ErrorKind::unsupported,
        std::string("FreeType cannot unpack this WOFF2 file (") + error_text(error) +
            "), though it may be valid; unpack it with woff2_decompress, and give the result");
}

void Face::choose_instance(const std::string& wanted) {
  instance_ = find_instance(*this, wanted);
  if (instance_.index)
    require(FT_Set_Named_Instance(face_, *instance_.index + 1), "cannot choose the instance");
  // Once coordinates are set, FreeType makes up a name from them.
  if (const char* name = FT_Get_Postscript_Name(face_)) postscript_name_ = utf8(name);
  if (has_mended_name(*this, instance_.index.has_value())) postscript_name_.clear();
  // FreeType 2.12 loads no glyph of a CFF2 font without coordinates.
  if (instance_.axes.empty() || (!instance_.is_chosen && !has_table(HB_TAG('C', 'F', 'F', '2'))))
    return;
  std::vector<float> place;
  std::vector<FT_Fixed> fixed;
  for (const Axis& axis : instance_.axes) {
    place.push_back(axis.value);
    fixed.push_back(std::lround(axis.value * 65536.0));
  }
  const auto count = static_cast<unsigned>(place.size());
  require(FT_Set_Var_Design_Coordinates(face_, count, fixed.data()), "cannot choose the instance");
  if (!instance_.is_chosen) return;
  font_.reset(hb_font_create_sub_font(font()));
  hb_ot_font_set_funcs(font());
  hb_font_set_var_coords_design(font(), place.data(), count);
  // FreeType 2.12 ignores version 2 of avar, so it is given the coordinates that HarfBuzz found.
  auto axis_maps = table(HB_TAG('a', 'v', 'a', 'r'));
  if (!axis_maps || axis_maps->left() < 2 || axis_maps->u16() < 2) return;
  unsigned mapped = 0;
  const int* normalised = hb_font_get_var_coords_normalized(font(), &mapped);
  for (unsigned i = 0; i < std::min(count, mapped); ++i)
    fixed[i] = std::clamp<FT_Fixed>(FT_Fixed{normalised[i]} * 4, -0x10000, 0x10000);
  require(FT_Set_Var_Blend_Coordinates(face_, count, fixed.data()), "cannot choose the instance");
}

std::int64_t Face::advance(hb_codepoint_t glyph, bool vertical) const {
  // The tables' advances are unsigned, but HarfBuzz 6 takes them through a signed 16-bit number.
  const auto in = [&](hb_font_t* source) {
    return static_cast<std::uint16_t>(vertical ? -hb_font_get_glyph_v_advance(source, glyph)
                                               : hb_font_get_glyph_h_advance(source, glyph));
  };
  if (!instance_.is_chosen) return in(font());
  const std::int64_t stored = in(hb_font_get_parent(font()));
  // CFF2 advances vary only through HVAR and VVAR. Without them HarfBuzz 6 gives 0 for an instance.
  if (!has_table(HB_TAG('g', 'l', 'y', 'f')) &&
      !has_table(vertical ? HB_TAG('V', 'V', 'A', 'R') : HB_TAG('H', 'V', 'A', 'R')))
    return stored;
  return std::max<std::int64_t>(stored + static_cast<std::int16_t>(in(font()) - stored), 0);
}

std::size_t Face::table_size(hb_tag_t tag) const {
  return tag == cut_table_ ? 0 : stored_size(face_, tag);
}

hb_blob_t* Face::lend_table(hb_face_t* /*face*/, hb_tag_t tag, void* self) {
  Face& face = *static_cast<Face*>(self);
  // OpenType says that VORG must be ignored in a TrueType font. HarfBuzz would use it.
  if (tag == HB_TAG('V', 'O', 'R', 'G') && face.has_table(HB_TAG('g', 'l', 'y', 'f')))
    return nullptr;
  hb_blob_t* blob = copy_table(face.face_, tag);
  if (tag == HB_OT_TAG_GSUB || tag == HB_OT_TAG_GPOS)
    face.lent_[tag == HB_OT_TAG_GSUB ? 0 : 1].reset(hb_blob_reference(blob));
  return blob;
}

bool Face::was_mended(hb_tag_t tag) {
  const Blob& blob = lent_[tag == HB_OT_TAG_GSUB ? 0 : 1];
  std::optional<BinaryTable> stored = table(tag);
  if (!blob || !stored) return false;
  unsigned size = 0;
  const char* lent = hb_blob_get_data(blob.get(), &size);
  return stored->take(table_size(tag)).chars() != std::string_view(lent, size);
}

std::optional<BinaryTable> Face::table(hb_tag_t tag) {
  FT_ULong size = table_size(tag);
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
  const std::vector<std::string> first = names_.texts(id, 1, 256 << 10);
  return first.empty() ? "" : utf8(first[0]);
}

std::string Face::instance_name(hb_ot_name_id_t id) const {
  const std::vector<std::string> first = names_.texts(id, 1, 512);
  return first.empty() ? "" : utf8(first[0]);
}

std::vector<std::string> Face::all_names(hb_ot_name_id_t id) const {
  std::vector<std::string> all = names_.texts(id, SIZE_MAX, 8 << 10);
  for (std::string& text : all) text = utf8(text);
  return all;
}

std::string Face::utf8(std::string_view text) const {
  return guess_utf8(trim(text), Fallback::windows_1252, *remarks_, "a name or notice");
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
