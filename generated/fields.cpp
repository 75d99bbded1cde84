// Made by tools/regenerate. Do not edit.
#include "fontwire/fields.hpp"

#include "tables.hpp"

namespace fontwire {

static_assert(detail::tables::owner_name_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::owner_name_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[0].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[2].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[3].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[4].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[5].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[6].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::message_members[7].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::structured_name_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::structured_name_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::structured_name_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::structured_name_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::name_prefix_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::name_prefix_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::global_name_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::global_name_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::data_version_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::data_version_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::data_version_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::match_string_members[0].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[2].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[3].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[4].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[5].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[6].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::match_string_members[7].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::angle_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::angle_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::rational_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::rational_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::rel_rational_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::rel_rational_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::proprietary_data_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::proprietary_data_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::proprietary_data_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::value_members[0].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[2].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[3].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[4].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[5].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[6].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[7].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[8].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[9].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[10].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::value_members[11].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::property_value_members[0].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::property_value_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::property_value_members[2].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::property_value_members[3].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::property_value_members[4].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::property_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::property_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::glyph_complement_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::glyph_complement_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::glyph_complement_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::glyph_complement_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::glyph_complement_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::glyph_complement_members[5].offset == detail::offset(20, 40, 40));
static_assert(detail::tables::design_group_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::design_group_members[1].offset == detail::offset(4, 8, 4));
static_assert(detail::tables::design_group_members[2].offset == detail::offset(8, 16, 8));
static_assert(detail::tables::font_description_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::font_description_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::font_description_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::font_description_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::font_description_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::font_description_members[5].offset == detail::offset(40, 72, 72));
static_assert(detail::tables::font_description_members[6].offset == detail::offset(44, 80, 80));
static_assert(detail::tables::font_description_members[7].offset == detail::offset(48, 88, 88));
static_assert(detail::tables::font_description_members[8].offset == detail::offset(52, 96, 96));
static_assert(detail::tables::font_description_members[9].offset == detail::offset(56, 104, 104));
static_assert(detail::tables::font_description_members[10].offset == detail::offset(60, 112, 112));
static_assert(detail::tables::font_description_members[11].offset == detail::offset(64, 120, 120));
static_assert(detail::tables::font_description_members[12].offset == detail::offset(68, 128, 124));
static_assert(detail::tables::font_description_members[13].offset == detail::offset(72, 136, 128));
static_assert(detail::tables::font_description_members[14].offset == detail::offset(112, 208, 200));
static_assert(detail::tables::font_description_members[15].offset == detail::offset(116, 216, 208));
static_assert(detail::tables::font_description_members[16].offset == detail::offset(140, 256, 248));
static_assert(detail::tables::font_description_members[17].offset == detail::offset(164, 296, 288));
static_assert(detail::tables::font_description_members[18].offset == detail::offset(188, 336, 328));
static_assert(detail::tables::font_description_members[19].offset == detail::offset(192, 344, 336));
static_assert(detail::tables::font_description_members[20].offset == detail::offset(196, 352, 344));
static_assert(detail::tables::font_description_members[21].offset == detail::offset(224, 400, 384));
static_assert(detail::tables::font_description_members[22].offset == detail::offset(228, 408, 392));
static_assert(detail::tables::font_description_members[23].offset == detail::offset(232, 416, 400));
static_assert(detail::tables::font_description_members[24].offset == detail::offset(236, 424, 408));
static_assert(detail::tables::font_description_members[25].offset == detail::offset(240, 432, 416));
static_assert(detail::tables::max_extents_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::max_extents_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::max_extents_members[2].offset == detail::offset(48, 80, 80));
static_assert(detail::tables::max_extents_members[3].offset == detail::offset(72, 120, 120));
static_assert(detail::tables::sector_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::sector_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::sectors_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::sectors_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::cpea_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::cpea_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::cpea_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::cpea_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::cpea_properties_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::sec_range_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::sec_range_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::sec_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::sec_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::sec_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::adjust_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::adjust_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::adjust_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::adjust_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::adjust_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::adjusts_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::adjusts_members[1].offset == detail::offset(32, 48, 48));
static_assert(detail::tables::score_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::score_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::score_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::score_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::score_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::score_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::scores_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::scores_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::vscript_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::vscript_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::vscript_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::vscript_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::vscript_properties_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::vscript_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::vscript_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::variant_scripts_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::variant_scripts_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::alignment_spacing_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::alignment_spacing_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::align_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::align_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::align_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::align_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::align_properties_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::alignment_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::alignment_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::alignment_modes_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::alignment_modes_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::copyfit_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::copyfit_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::copyfit_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::copyfit_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::copyfits_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::copyfits_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::extents_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::extents_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::extents_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::extents_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::ligature_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::ligature_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::ligatures_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::ligatures_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::pair_adjustment_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::pair_adjustment_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::p_adjust_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::p_adjust_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::p_adjust_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::p_adjust_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::p_adjust_properties_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::p_adjust_properties_members[5].offset == detail::offset(20, 40, 40));
static_assert(detail::tables::p_adjust_properties_members[6].offset == detail::offset(24, 48, 48));
static_assert(detail::tables::p_adjust_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::p_adjust_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::p_adjusts_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::p_adjusts_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::c_indicator_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::c_indicator_members[1].offset == detail::offset(4, 8, 4));
static_assert(detail::tables::glyph_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::glyph_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::glyph_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::glyph_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::glyph_properties_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::glyph_properties_members[5].offset == detail::offset(20, 40, 40));
static_assert(detail::tables::glyph_properties_members[6].offset == detail::offset(24, 48, 48));
static_assert(detail::tables::glyph_properties_members[7].offset == detail::offset(28, 56, 56));
static_assert(detail::tables::glyph_properties_members[8].offset == detail::offset(32, 64, 64));
static_assert(detail::tables::glyph_properties_members[9].offset == detail::offset(36, 72, 72));
static_assert(detail::tables::glyph_properties_members[10].offset == detail::offset(40, 80, 80));
static_assert(detail::tables::glyph_properties_members[11].offset == detail::offset(44, 88, 88));
static_assert(detail::tables::glyph_properties_members[12].offset == detail::offset(48, 96, 96));
static_assert(detail::tables::glyph_properties_members[13].offset == detail::offset(52, 104, 104));
static_assert(detail::tables::glyph_property_list_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::glyph_property_list_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::glyph_metrics_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::glyph_metrics_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::modal_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::modal_properties_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::modal_properties_members[2].offset == detail::offset(28, 48, 48));
static_assert(detail::tables::modal_properties_members[3].offset == detail::offset(52, 88, 88));
static_assert(detail::tables::modal_properties_members[4].offset == detail::offset(76, 128, 128));
static_assert(detail::tables::modal_properties_members[5].offset == detail::offset(100, 168, 168));
static_assert(detail::tables::modal_properties_members[6].offset == detail::offset(124, 208, 208));
static_assert(detail::tables::modal_properties_members[7].offset == detail::offset(148, 248, 248));
static_assert(detail::tables::modal_properties_members[8].offset == detail::offset(172, 288, 288));
static_assert(detail::tables::modal_properties_members[9].offset == detail::offset(196, 328, 328));
static_assert(detail::tables::modal_properties_members[10].offset == detail::offset(220, 368, 368));
static_assert(detail::tables::modal_properties_members[11].offset == detail::offset(332, 552, 552));
static_assert(detail::tables::modal_properties_members[12].offset == detail::offset(336, 560, 560));
static_assert(detail::tables::modal_properties_members[13].offset == detail::offset(340, 568, 568));
static_assert(detail::tables::modal_properties_members[14].offset == detail::offset(344, 576, 576));
static_assert(detail::tables::modal_properties_members[15].offset == detail::offset(348, 584, 584));
static_assert(detail::tables::modal_properties_members[16].offset == detail::offset(352, 592, 592));
static_assert(detail::tables::modal_properties_members[17].offset == detail::offset(356, 600, 600));
static_assert(detail::tables::modal_properties_members[18].offset == detail::offset(360, 608, 608));
static_assert(detail::tables::modal_properties_members[19].offset == detail::offset(364, 616, 616));
static_assert(detail::tables::modal_properties_members[20].offset == detail::offset(368, 624, 624));
static_assert(detail::tables::modal_properties_members[21].offset == detail::offset(372, 632, 632));
static_assert(detail::tables::modal_properties_members[22].offset == detail::offset(376, 640, 640));
static_assert(detail::tables::modal_properties_members[23].offset == detail::offset(380, 648, 648));
static_assert(detail::tables::modal_properties_members[24].offset == detail::offset(384, 656, 656));
static_assert(detail::tables::modal_properties_members[25].offset == detail::offset(388, 664, 664));
static_assert(detail::tables::modal_properties_members[26].offset == detail::offset(392, 672, 672));
static_assert(detail::tables::modal_properties_members[27].offset == detail::offset(396, 680, 680));
static_assert(detail::tables::modal_properties_members[28].offset == detail::offset(400, 688, 688));
static_assert(detail::tables::modal_properties_members[29].offset == detail::offset(404, 696, 696));
static_assert(detail::tables::modal_properties_members[30].offset == detail::offset(408, 704, 704));
static_assert(detail::tables::modal_properties_members[31].offset == detail::offset(412, 712, 712));
static_assert(detail::tables::modal_properties_members[32].offset == detail::offset(416, 720, 720));
static_assert(detail::tables::modal_properties_members[33].offset == detail::offset(420, 728, 728));
static_assert(detail::tables::modal_properties_members[34].offset == detail::offset(424, 736, 736));
static_assert(detail::tables::modal_properties_members[35].offset == detail::offset(428, 744, 744));
static_assert(detail::tables::modal_properties_members[36].offset == detail::offset(432, 752, 752));
static_assert(detail::tables::writing_mode_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::writing_mode_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::writing_modes_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::writing_modes_members[1].offset == detail::offset(32, 48, 48));
static_assert(detail::tables::external_encoding_members[0].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::external_encoding_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::external_encoding_members[2].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::glyph_shape_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::glyph_shape_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::glyph_shape_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::glyph_shape_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::font_resource_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::font_resource_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::font_resource_members[2].offset == detail::offset(28, 48, 48));
static_assert(detail::tables::font_resource_members[3].offset == detail::offset(292, 520, 504));
static_assert(detail::tables::font_resource_members[4].offset == detail::offset(348, 608, 592));
static_assert(detail::tables::font_resource_members[5].offset == detail::offset(352, 616, 600));
static_assert(detail::tables::reference_description_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::reference_description_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::reference_description_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::reference_description_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::reference_description_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::reference_description_members[5].offset == detail::offset(20, 40, 40));
static_assert(detail::tables::reference_description_members[6].offset == detail::offset(24, 48, 48));
static_assert(detail::tables::reference_description_members[7].offset == detail::offset(28, 56, 56));
static_assert(detail::tables::reference_description_members[8].offset == detail::offset(32, 64, 64));
static_assert(detail::tables::reference_description_members[9].offset == detail::offset(36, 72, 72));
static_assert(detail::tables::reference_description_members[10].offset == detail::offset(40, 80, 80));
static_assert(detail::tables::reference_description_members[11].offset == detail::offset(44, 88, 88));
static_assert(detail::tables::reference_description_members[12].offset == detail::offset(48, 96, 96));
static_assert(detail::tables::reference_description_members[13].offset == detail::offset(52, 104, 104));
static_assert(detail::tables::reference_description_members[14].offset == detail::offset(56, 112, 112));
static_assert(detail::tables::reference_description_members[15].offset == detail::offset(60, 120, 120));
static_assert(detail::tables::reference_description_members[16].offset == detail::offset(64, 128, 128));
static_assert(detail::tables::reference_description_members[17].offset == detail::offset(68, 136, 136));
static_assert(detail::tables::reference_description_members[18].offset == detail::offset(72, 144, 144));
static_assert(detail::tables::reference_description_members[19].offset == detail::offset(76, 152, 152));
static_assert(detail::tables::reference_description_members[20].offset == detail::offset(80, 160, 160));
static_assert(detail::tables::reference_description_members[21].offset == detail::offset(84, 168, 168));
static_assert(detail::tables::reference_description_members[22].offset == detail::offset(88, 176, 176));
static_assert(detail::tables::reference_description_members[23].offset == detail::offset(92, 184, 184));
static_assert(detail::tables::reference_description_members[24].offset == detail::offset(96, 192, 192));
static_assert(detail::tables::reference_description_members[25].offset == detail::offset(100, 200, 200));
static_assert(detail::tables::reference_modal_properties_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::reference_modal_properties_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::reference_modal_properties_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::reference_modal_properties_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::reference_modal_properties_members[4].offset == detail::offset(16, 32, 32));
static_assert(detail::tables::reference_modal_properties_members[5].offset == detail::offset(20, 40, 40));
static_assert(detail::tables::reference_modal_properties_members[6].offset == detail::offset(24, 48, 48));
static_assert(detail::tables::reference_modal_properties_members[7].offset == detail::offset(28, 56, 56));
static_assert(detail::tables::reference_modal_properties_members[8].offset == detail::offset(32, 64, 64));
static_assert(detail::tables::reference_modal_properties_members[9].offset == detail::offset(36, 72, 72));
static_assert(detail::tables::reference_modal_properties_members[10].offset == detail::offset(40, 80, 80));
static_assert(detail::tables::reference_modal_properties_members[11].offset == detail::offset(44, 88, 88));
static_assert(detail::tables::reference_modal_properties_members[12].offset == detail::offset(48, 96, 96));
static_assert(detail::tables::reference_modal_properties_members[13].offset == detail::offset(52, 104, 104));
static_assert(detail::tables::reference_modal_properties_members[14].offset == detail::offset(56, 112, 112));
static_assert(detail::tables::reference_modal_properties_members[15].offset == detail::offset(60, 120, 120));
static_assert(detail::tables::reference_modal_properties_members[16].offset == detail::offset(64, 128, 128));
static_assert(detail::tables::reference_modal_properties_members[17].offset == detail::offset(68, 136, 136));
static_assert(detail::tables::reference_modal_properties_members[18].offset == detail::offset(72, 144, 144));
static_assert(detail::tables::reference_modal_properties_members[19].offset == detail::offset(76, 152, 152));
static_assert(detail::tables::reference_modal_properties_members[20].offset == detail::offset(80, 160, 160));
static_assert(detail::tables::reference_modal_properties_members[21].offset == detail::offset(84, 168, 168));
static_assert(detail::tables::reference_modal_properties_members[22].offset == detail::offset(88, 176, 176));
static_assert(detail::tables::reference_modal_properties_members[23].offset == detail::offset(92, 184, 184));
static_assert(detail::tables::reference_modal_properties_members[24].offset == detail::offset(96, 192, 192));
static_assert(detail::tables::reference_modal_properties_members[25].offset == detail::offset(100, 200, 200));
static_assert(detail::tables::reference_modal_properties_members[26].offset == detail::offset(104, 208, 208));
static_assert(detail::tables::reference_modal_properties_members[27].offset == detail::offset(108, 216, 216));
static_assert(detail::tables::reference_modal_properties_members[28].offset == detail::offset(112, 224, 224));
static_assert(detail::tables::reference_modal_properties_members[29].offset == detail::offset(116, 232, 232));
static_assert(detail::tables::reference_modal_properties_members[30].offset == detail::offset(120, 240, 240));
static_assert(detail::tables::reference_modal_properties_members[31].offset == detail::offset(124, 248, 248));
static_assert(detail::tables::reference_modal_properties_members[32].offset == detail::offset(128, 256, 256));
static_assert(detail::tables::reference_modal_properties_members[33].offset == detail::offset(132, 264, 264));
static_assert(detail::tables::reference_modal_properties_members[34].offset == detail::offset(136, 272, 272));
static_assert(detail::tables::reference_modal_properties_members[35].offset == detail::offset(140, 280, 280));
static_assert(detail::tables::reference_modal_properties_members[36].offset == detail::offset(144, 288, 288));
static_assert(detail::tables::reference_writing_mode_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::reference_writing_mode_members[1].offset == detail::offset(24, 40, 40));
static_assert(detail::tables::reference_writing_modes_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::reference_writing_modes_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::font_attribute_set_members[0].offset == detail::offset(0, 0, 0));
static_assert(detail::tables::font_attribute_set_members[1].offset == detail::offset(4, 8, 8));
static_assert(detail::tables::font_attribute_set_members[2].offset == detail::offset(8, 16, 16));
static_assert(detail::tables::font_attribute_set_members[3].offset == detail::offset(12, 24, 24));
static_assert(detail::tables::font_attribute_set_members[4].offset == detail::offset(16, 32, 32));

auto OwnerNameEditor::set_identifier(const ObjectIdentifier& value) -> OwnerNameEditor& { detail::set<0>(place(), value); return *this; }
auto OwnerNameEditor::clear_identifier() -> OwnerNameEditor& { detail::clear<0>(place()); return *this; }
auto OwnerNameEditor::set_components(const List<std::string_view>& value) -> OwnerNameEditor& { detail::set<1>(place(), value); return *this; }
auto OwnerNameEditor::edit_components() -> ValueListEditor<std::string_view> { return ValueListEditor<std::string_view>(detail::make<1>(place())); }
auto OwnerNameEditor::clear_components() -> OwnerNameEditor& { detail::clear<1>(place()); return *this; }
auto NameEditor::set_owner(const OwnerName& value) -> NameEditor& { detail::set<0>(place(), value); return *this; }
auto NameEditor::edit_owner() -> OwnerNameEditor { return OwnerNameEditor(detail::make<0>(place())); }
auto NameEditor::clear_owner() -> NameEditor& { detail::clear<0>(place()); return *this; }
auto NameEditor::set_owner_description(const Text& value) -> NameEditor& { detail::set<1>(place(), value); return *this; }
auto NameEditor::clear_owner_description() -> NameEditor& { detail::clear<1>(place()); return *this; }
auto NameEditor::set_components(const List<std::string_view>& value) -> NameEditor& { detail::set<2>(place(), value); return *this; }
auto NameEditor::edit_components() -> ValueListEditor<std::string_view> { return ValueListEditor<std::string_view>(detail::make<2>(place())); }
auto NameEditor::clear_components() -> NameEditor& { detail::clear<2>(place()); return *this; }
auto NameEditor::set_object_description(const Text& value) -> NameEditor& { detail::set<3>(place(), value); return *this; }
auto NameEditor::clear_object_description() -> NameEditor& { detail::clear<3>(place()); return *this; }
auto StructuredName::set_owner(const OwnerName& value) -> StructuredName& { detail::set<0>(place(), value); return *this; }
auto StructuredName::edit_owner() -> OwnerNameEditor { return OwnerNameEditor(detail::make<0>(place())); }
auto StructuredName::clear_owner() -> StructuredName& { detail::clear<0>(place()); return *this; }
auto StructuredName::set_owner_description(const Text& value) -> StructuredName& { detail::set<1>(place(), value); return *this; }
auto StructuredName::clear_owner_description() -> StructuredName& { detail::clear<1>(place()); return *this; }
auto StructuredName::set_components(const List<std::string_view>& value) -> StructuredName& { detail::set<2>(place(), value); return *this; }
auto StructuredName::edit_components() -> ValueListEditor<std::string_view> { return ValueListEditor<std::string_view>(detail::make<2>(place())); }
auto StructuredName::clear_components() -> StructuredName& { detail::clear<2>(place()); return *this; }
auto StructuredName::set_object_description(const Text& value) -> StructuredName& { detail::set<3>(place(), value); return *this; }
auto StructuredName::clear_object_description() -> StructuredName& { detail::clear<3>(place()); return *this; }
auto NamePrefixEditor::set_index(const std::uint8_t& value) -> NamePrefixEditor& { detail::set<0>(place(), value); return *this; }
auto NamePrefixEditor::set_name(const Name& value) -> NamePrefixEditor& { detail::set<1>(place(), value); return *this; }
auto NamePrefixEditor::set_name(const std::string_view& value) -> NamePrefixEditor& { detail::set<1>(place(), value); return *this; }
auto NamePrefixEditor::edit_name() -> NameEditor { return NameEditor(detail::make<1>(place())); }
auto GlobalNameEditor::set_prefix(const std::uint8_t& value) -> GlobalNameEditor& { detail::set<0>(place(), value); return *this; }
auto GlobalNameEditor::clear_prefix() -> GlobalNameEditor& { detail::clear<0>(place()); return *this; }
auto GlobalNameEditor::set_value(const Name& value) -> GlobalNameEditor& { detail::set<1>(place(), value); return *this; }
auto GlobalNameEditor::set_value(const std::string_view& value) -> GlobalNameEditor& { detail::set<1>(place(), value); return *this; }
auto GlobalNameEditor::edit_value() -> NameEditor { return NameEditor(detail::make<1>(place())); }
auto GlobalNameEditor::clear_value() -> GlobalNameEditor& { detail::clear<1>(place()); return *this; }
auto DataVersionEditor::set_major_number(const std::uint32_t& value) -> DataVersionEditor& { detail::set<0>(place(), value); return *this; }
auto DataVersionEditor::clear_major_number() -> DataVersionEditor& { detail::clear<0>(place()); return *this; }
auto DataVersionEditor::set_minor_number(const std::uint32_t& value) -> DataVersionEditor& { detail::set<1>(place(), value); return *this; }
auto DataVersionEditor::clear_minor_number() -> DataVersionEditor& { detail::clear<1>(place()); return *this; }
auto DataVersionEditor::set_timestamp(const std::string_view& value) -> DataVersionEditor& { detail::set<2>(place(), value); return *this; }
auto DataVersionEditor::clear_timestamp() -> DataVersionEditor& { detail::clear<2>(place()); return *this; }
auto ProprietaryDataEditor::set_message(const Text& value) -> ProprietaryDataEditor& { detail::set<0>(place(), value); return *this; }
auto ProprietaryDataEditor::clear_message() -> ProprietaryDataEditor& { detail::clear<0>(place()); return *this; }
auto ProprietaryDataEditor::set_key(const Bytes& value) -> ProprietaryDataEditor& { detail::set<1>(place(), value); return *this; }
auto ProprietaryDataEditor::clear_key() -> ProprietaryDataEditor& { detail::clear<1>(place()); return *this; }
auto ProprietaryDataEditor::set_data(const Bytes& value) -> ProprietaryDataEditor& { detail::set<2>(place(), value); return *this; }
auto ProprietaryDataEditor::clear_data() -> ProprietaryDataEditor& { detail::clear<2>(place()); return *this; }
auto ValueEditor::set_global_name(const GlobalName& value) -> ValueEditor& { detail::set<0>(place(), value); return *this; }
auto ValueEditor::set_global_name(const NameText& value) -> ValueEditor& { detail::set<0>(place(), value); return *this; }
auto ValueEditor::edit_global_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto ValueEditor::set_match_string(const Text& value) -> ValueEditor& { detail::set<1>(place(), value); return *this; }
auto ValueEditor::set_message(const Text& value) -> ValueEditor& { detail::set<2>(place(), value); return *this; }
auto ValueEditor::set_octets(const Bytes& value) -> ValueEditor& { detail::set<3>(place(), value); return *this; }
auto ValueEditor::set_boolean(const bool& value) -> ValueEditor& { detail::set<4>(place(), value); return *this; }
auto ValueEditor::set_integer(const std::int32_t& value) -> ValueEditor& { detail::set<5>(place(), value); return *this; }
auto ValueEditor::set_cardinal(const std::uint32_t& value) -> ValueEditor& { detail::set<6>(place(), value); return *this; }
auto ValueEditor::set_code(const std::uint8_t& value) -> ValueEditor& { detail::set<7>(place(), value); return *this; }
auto ValueEditor::set_rational(const Rational& value) -> ValueEditor& { detail::set<8>(place(), value); return *this; }
auto ValueEditor::set_rel_rational(const RelRational& value) -> ValueEditor& { detail::set<9>(place(), value); return *this; }
auto ValueEditor::set_angle(const Rational& value) -> ValueEditor& { detail::set<10>(place(), value); return *this; }
auto ValueEditor::set_proprietary_data(const ProprietaryData& value) -> ValueEditor& { detail::set<11>(place(), value); return *this; }
auto ValueEditor::edit_proprietary_data() -> ProprietaryDataEditor { return ProprietaryDataEditor(detail::make<11>(place())); }
auto PropertyEditor::set_name(const GlobalName& value) -> PropertyEditor& { detail::set<0>(place(), value); return *this; }
auto PropertyEditor::set_name(const NameText& value) -> PropertyEditor& { detail::set<0>(place(), value); return *this; }
auto PropertyEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto PropertyEditor::set_value(const Value& value) -> PropertyEditor& { detail::set<1, 0>(place(), value); return *this; }
auto PropertyEditor::edit_value() -> ValueEditor { return ValueEditor(detail::make<1, 0>(place())); }
auto PropertyEditor::set_value_list(const List<Value>& value) -> PropertyEditor& { detail::set<1, 1>(place(), value); return *this; }
auto PropertyEditor::edit_value_list() -> ListEditor<ValueEditor> { return ListEditor<ValueEditor>(detail::make<1, 1>(place())); }
auto PropertyEditor::set_ordered_value_list(const List<Value>& value) -> PropertyEditor& { detail::set<1, 2>(place(), value); return *this; }
auto PropertyEditor::edit_ordered_value_list() -> ListEditor<ValueEditor> { return ListEditor<ValueEditor>(detail::make<1, 2>(place())); }
auto PropertyEditor::set_property_list(const List<Property>& value) -> PropertyEditor& { detail::set<1, 3>(place(), value); return *this; }
auto PropertyEditor::edit_property_list() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 3>(place())); }
auto PropertyEditor::set_ordered_property_list(const List<Property>& value) -> PropertyEditor& { detail::set<1, 4>(place(), value); return *this; }
auto PropertyEditor::edit_ordered_property_list() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 4>(place())); }
auto GlyphComplementEditor::set_glyph_count(const std::uint32_t& value) -> GlyphComplementEditor& { detail::set<0>(place(), value); return *this; }
auto GlyphComplementEditor::clear_glyph_count() -> GlyphComplementEditor& { detail::clear<0>(place()); return *this; }
auto GlyphComplementEditor::set_included_collections(const List<GlobalName>& value) -> GlyphComplementEditor& { detail::set<1>(place(), value); return *this; }
auto GlyphComplementEditor::edit_included_collections() -> ListEditor<GlobalNameEditor> { return ListEditor<GlobalNameEditor>(detail::make<1>(place())); }
auto GlyphComplementEditor::clear_included_collections() -> GlyphComplementEditor& { detail::clear<1>(place()); return *this; }
auto GlyphComplementEditor::set_excluded_collections(const List<GlobalName>& value) -> GlyphComplementEditor& { detail::set<2>(place(), value); return *this; }
auto GlyphComplementEditor::edit_excluded_collections() -> ListEditor<GlobalNameEditor> { return ListEditor<GlobalNameEditor>(detail::make<2>(place())); }
auto GlyphComplementEditor::clear_excluded_collections() -> GlyphComplementEditor& { detail::clear<2>(place()); return *this; }
auto GlyphComplementEditor::set_included_glyphs(const List<GlobalName>& value) -> GlyphComplementEditor& { detail::set<3>(place(), value); return *this; }
auto GlyphComplementEditor::edit_included_glyphs() -> ListEditor<GlobalNameEditor> { return ListEditor<GlobalNameEditor>(detail::make<3>(place())); }
auto GlyphComplementEditor::clear_included_glyphs() -> GlyphComplementEditor& { detail::clear<3>(place()); return *this; }
auto GlyphComplementEditor::set_excluded_glyphs(const List<GlobalName>& value) -> GlyphComplementEditor& { detail::set<4>(place(), value); return *this; }
auto GlyphComplementEditor::edit_excluded_glyphs() -> ListEditor<GlobalNameEditor> { return ListEditor<GlobalNameEditor>(detail::make<4>(place())); }
auto GlyphComplementEditor::clear_excluded_glyphs() -> GlyphComplementEditor& { detail::clear<4>(place()); return *this; }
auto GlyphComplementEditor::set_properties(const List<Property>& value) -> GlyphComplementEditor& { detail::set<5>(place(), value); return *this; }
auto GlyphComplementEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<5>(place())); }
auto GlyphComplementEditor::clear_properties() -> GlyphComplementEditor& { detail::clear<5>(place()); return *this; }
auto DesignGroupEditor::set_group(const std::uint8_t& value) -> DesignGroupEditor& { detail::set<0>(place(), value); return *this; }
auto DesignGroupEditor::set_subgroup(const std::uint8_t& value) -> DesignGroupEditor& { detail::set<1>(place(), value); return *this; }
auto DesignGroupEditor::set_specific_group(const std::uint8_t& value) -> DesignGroupEditor& { detail::set<2>(place(), value); return *this; }
auto DescriptionEditor::set_data_version(const DataVersion& value) -> DescriptionEditor& { detail::set<0>(place(), value); return *this; }
auto DescriptionEditor::edit_data_version() -> DataVersionEditor { return DataVersionEditor(detail::make<0>(place())); }
auto DescriptionEditor::clear_data_version() -> DescriptionEditor& { detail::clear<0>(place()); return *this; }
auto DescriptionEditor::set_standard_version(const std::uint32_t& value) -> DescriptionEditor& { detail::set<1>(place(), value); return *this; }
auto DescriptionEditor::set_data_source(const GlobalName& value) -> DescriptionEditor& { detail::set<2>(place(), value); return *this; }
auto DescriptionEditor::set_data_source(const NameText& value) -> DescriptionEditor& { detail::set<2>(place(), value); return *this; }
auto DescriptionEditor::edit_data_source() -> GlobalNameEditor { return GlobalNameEditor(detail::make<2>(place())); }
auto DescriptionEditor::clear_data_source() -> DescriptionEditor& { detail::clear<2>(place()); return *this; }
auto DescriptionEditor::set_data_copyright(const Text& value) -> DescriptionEditor& { detail::set<3>(place(), value); return *this; }
auto DescriptionEditor::clear_data_copyright() -> DescriptionEditor& { detail::clear<3>(place()); return *this; }
auto DescriptionEditor::set_design_source(const GlobalName& value) -> DescriptionEditor& { detail::set<4>(place(), value); return *this; }
auto DescriptionEditor::set_design_source(const NameText& value) -> DescriptionEditor& { detail::set<4>(place(), value); return *this; }
auto DescriptionEditor::edit_design_source() -> GlobalNameEditor { return GlobalNameEditor(detail::make<4>(place())); }
auto DescriptionEditor::set_design_copyright(const Text& value) -> DescriptionEditor& { detail::set<5>(place(), value); return *this; }
auto DescriptionEditor::clear_design_copyright() -> DescriptionEditor& { detail::clear<5>(place()); return *this; }
auto DescriptionEditor::set_units_per_em(const std::uint32_t& value) -> DescriptionEditor& { detail::set<6>(place(), value); return *this; }
auto DescriptionEditor::clear_units_per_em() -> DescriptionEditor& { detail::clear<6>(place()); return *this; }
auto DescriptionEditor::set_typeface(const Text& value) -> DescriptionEditor& { detail::set<7>(place(), value); return *this; }
auto DescriptionEditor::clear_typeface() -> DescriptionEditor& { detail::clear<7>(place()); return *this; }
auto DescriptionEditor::set_family(const Text& value) -> DescriptionEditor& { detail::set<8>(place(), value); return *this; }
auto DescriptionEditor::clear_family() -> DescriptionEditor& { detail::clear<8>(place()); return *this; }
auto DescriptionEditor::set_posture(const Posture& value) -> DescriptionEditor& { detail::set<9>(place(), value); return *this; }
auto DescriptionEditor::set_posture_angle(const Rational& value) -> DescriptionEditor& { detail::set<10>(place(), value); return *this; }
auto DescriptionEditor::clear_posture_angle() -> DescriptionEditor& { detail::clear<10>(place()); return *this; }
auto DescriptionEditor::set_weight(const Weight& value) -> DescriptionEditor& { detail::set<11>(place(), value); return *this; }
auto DescriptionEditor::set_width(const Width& value) -> DescriptionEditor& { detail::set<12>(place(), value); return *this; }
auto DescriptionEditor::set_complement(const GlyphComplement& value) -> DescriptionEditor& { detail::set<13>(place(), value); return *this; }
auto DescriptionEditor::edit_complement() -> GlyphComplementEditor { return GlyphComplementEditor(detail::make<13>(place())); }
auto DescriptionEditor::set_nominal_mode(const GlobalName& value) -> DescriptionEditor& { detail::set<14>(place(), value); return *this; }
auto DescriptionEditor::set_nominal_mode(const NameText& value) -> DescriptionEditor& { detail::set<14>(place(), value); return *this; }
auto DescriptionEditor::edit_nominal_mode() -> GlobalNameEditor { return GlobalNameEditor(detail::make<14>(place())); }
auto DescriptionEditor::clear_nominal_mode() -> DescriptionEditor& { detail::clear<14>(place()); return *this; }
auto DescriptionEditor::set_design_size(const Rational& value) -> DescriptionEditor& { detail::set<15>(place(), value); return *this; }
auto DescriptionEditor::set_min_size(const Rational& value) -> DescriptionEditor& { detail::set<16>(place(), value); return *this; }
auto DescriptionEditor::set_max_size(const Rational& value) -> DescriptionEditor& { detail::set<17>(place(), value); return *this; }
auto DescriptionEditor::set_cap_height(const RelRational& value) -> DescriptionEditor& { detail::set<18>(place(), value); return *this; }
auto DescriptionEditor::clear_cap_height() -> DescriptionEditor& { detail::clear<18>(place()); return *this; }
auto DescriptionEditor::set_x_height(const RelRational& value) -> DescriptionEditor& { detail::set<19>(place(), value); return *this; }
auto DescriptionEditor::clear_x_height() -> DescriptionEditor& { detail::clear<19>(place()); return *this; }
auto DescriptionEditor::set_design_group(const DesignGroup& value) -> DescriptionEditor& { detail::set<20>(place(), value); return *this; }
auto DescriptionEditor::edit_design_group() -> DesignGroupEditor { return DesignGroupEditor(detail::make<20>(place())); }
auto DescriptionEditor::set_structure(const Structure& value) -> DescriptionEditor& { detail::set<21>(place(), value); return *this; }
auto DescriptionEditor::set_min_feature_size(const RelRational& value) -> DescriptionEditor& { detail::set<22>(place(), value); return *this; }
auto DescriptionEditor::clear_min_feature_size() -> DescriptionEditor& { detail::clear<22>(place()); return *this; }
auto DescriptionEditor::set_cap_stem_width(const RelRational& value) -> DescriptionEditor& { detail::set<23>(place(), value); return *this; }
auto DescriptionEditor::clear_cap_stem_width() -> DescriptionEditor& { detail::clear<23>(place()); return *this; }
auto DescriptionEditor::set_lowercase_stem_width(const RelRational& value) -> DescriptionEditor& { detail::set<24>(place(), value); return *this; }
auto DescriptionEditor::clear_lowercase_stem_width() -> DescriptionEditor& { detail::clear<24>(place()); return *this; }
auto DescriptionEditor::set_properties(const List<Property>& value) -> DescriptionEditor& { detail::set<25>(place(), value); return *this; }
auto DescriptionEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<25>(place())); }
auto DescriptionEditor::clear_properties() -> DescriptionEditor& { detail::clear<25>(place()); return *this; }
auto MaxExtentsEditor::set_min_x(const RelRational& value) -> MaxExtentsEditor& { detail::set<0>(place(), value); return *this; }
auto MaxExtentsEditor::set_min_y(const RelRational& value) -> MaxExtentsEditor& { detail::set<1>(place(), value); return *this; }
auto MaxExtentsEditor::set_max_x(const RelRational& value) -> MaxExtentsEditor& { detail::set<2>(place(), value); return *this; }
auto MaxExtentsEditor::set_max_y(const RelRational& value) -> MaxExtentsEditor& { detail::set<3>(place(), value); return *this; }
auto SectorEditor::set_left(const RelRational& value) -> SectorEditor& { detail::set<0>(place(), value); return *this; }
auto SectorEditor::set_right(const RelRational& value) -> SectorEditor& { detail::set<1>(place(), value); return *this; }
auto SectorTableEditor::set_sectors(const List<Sector>& value) -> SectorTableEditor& { detail::set<0>(place(), value); return *this; }
auto SectorTableEditor::edit_sectors() -> ListEditor<SectorEditor> { return ListEditor<SectorEditor>(detail::make<0>(place())); }
auto SectorTableEditor::clear_sectors() -> SectorTableEditor& { detail::clear<0>(place()); return *this; }
auto SectorTableEditor::set_properties(const List<Property>& value) -> SectorTableEditor& { detail::set<1>(place(), value); return *this; }
auto SectorTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto SectorTableEditor::clear_properties() -> SectorTableEditor& { detail::clear<1>(place()); return *this; }
auto ClassKerningEditor::set_forward_count(const std::uint32_t& value) -> ClassKerningEditor& { detail::set<0>(place(), value); return *this; }
auto ClassKerningEditor::clear_forward_count() -> ClassKerningEditor& { detail::clear<0>(place()); return *this; }
auto ClassKerningEditor::set_backward_count(const std::uint32_t& value) -> ClassKerningEditor& { detail::set<1>(place(), value); return *this; }
auto ClassKerningEditor::clear_backward_count() -> ClassKerningEditor& { detail::clear<1>(place()); return *this; }
auto ClassKerningEditor::set_x(const List<RelRational>& value) -> ClassKerningEditor& { detail::set<2>(place(), value); return *this; }
auto ClassKerningEditor::edit_x() -> ValueListEditor<RelRational> { return ValueListEditor<RelRational>(detail::make<2>(place())); }
auto ClassKerningEditor::clear_x() -> ClassKerningEditor& { detail::clear<2>(place()); return *this; }
auto ClassKerningEditor::set_y(const List<RelRational>& value) -> ClassKerningEditor& { detail::set<3>(place(), value); return *this; }
auto ClassKerningEditor::edit_y() -> ValueListEditor<RelRational> { return ValueListEditor<RelRational>(detail::make<3>(place())); }
auto ClassKerningEditor::clear_y() -> ClassKerningEditor& { detail::clear<3>(place()); return *this; }
auto ClassKerningEditor::set_properties(const List<Property>& value) -> ClassKerningEditor& { detail::set<4>(place(), value); return *this; }
auto ClassKerningEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<4>(place())); }
auto ClassKerningEditor::clear_properties() -> ClassKerningEditor& { detail::clear<4>(place()); return *this; }
auto ScalePointEditor::set_size(const Rational& value) -> ScalePointEditor& { detail::set<0>(place(), value); return *this; }
auto ScalePointEditor::set_amount(const RelRational& value) -> ScalePointEditor& { detail::set<1>(place(), value); return *this; }
auto ScaleCorrectionEditor::set_x(const List<ScalePoint>& value) -> ScaleCorrectionEditor& { detail::set<0>(place(), value); return *this; }
auto ScaleCorrectionEditor::edit_x() -> ListEditor<ScalePointEditor> { return ListEditor<ScalePointEditor>(detail::make<0>(place())); }
auto ScaleCorrectionEditor::clear_x() -> ScaleCorrectionEditor& { detail::clear<0>(place()); return *this; }
auto ScaleCorrectionEditor::set_y(const List<ScalePoint>& value) -> ScaleCorrectionEditor& { detail::set<1>(place(), value); return *this; }
auto ScaleCorrectionEditor::edit_y() -> ListEditor<ScalePointEditor> { return ListEditor<ScalePointEditor>(detail::make<1>(place())); }
auto ScaleCorrectionEditor::clear_y() -> ScaleCorrectionEditor& { detail::clear<1>(place()); return *this; }
auto ScaleCorrectionEditor::set_properties(const List<Property>& value) -> ScaleCorrectionEditor& { detail::set<2>(place(), value); return *this; }
auto ScaleCorrectionEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<2>(place())); }
auto ScaleCorrectionEditor::clear_properties() -> ScaleCorrectionEditor& { detail::clear<2>(place()); return *this; }
auto AdjustmentEditor::set_name(const GlobalName& value) -> AdjustmentEditor& { detail::set<0>(place(), value); return *this; }
auto AdjustmentEditor::set_name(const NameText& value) -> AdjustmentEditor& { detail::set<0>(place(), value); return *this; }
auto AdjustmentEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto AdjustmentEditor::set_class_kerning(const ClassKerning& value) -> AdjustmentEditor& { detail::set<1, 0>(place(), value); return *this; }
auto AdjustmentEditor::edit_class_kerning() -> ClassKerningEditor { return ClassKerningEditor(detail::make<1, 0>(place())); }
auto AdjustmentEditor::clear_class_kerning() -> AdjustmentEditor& { detail::clear<1, 0>(place()); return *this; }
auto AdjustmentEditor::set_scale_correction(const ScaleCorrection& value) -> AdjustmentEditor& { detail::set<1, 1>(place(), value); return *this; }
auto AdjustmentEditor::edit_scale_correction() -> ScaleCorrectionEditor { return ScaleCorrectionEditor(detail::make<1, 1>(place())); }
auto AdjustmentEditor::clear_scale_correction() -> AdjustmentEditor& { detail::clear<1, 1>(place()); return *this; }
auto AdjustmentEditor::set_properties(const List<Property>& value) -> AdjustmentEditor& { detail::set<1, 2>(place(), value); return *this; }
auto AdjustmentEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 2>(place())); }
auto AdjustmentEditor::clear_properties() -> AdjustmentEditor& { detail::clear<1, 2>(place()); return *this; }
auto AdjustmentTableEditor::set_adjustments(const List<Adjustment>& value) -> AdjustmentTableEditor& { detail::set<0>(place(), value); return *this; }
auto AdjustmentTableEditor::edit_adjustments() -> ListEditor<AdjustmentEditor> { return ListEditor<AdjustmentEditor>(detail::make<0>(place())); }
auto AdjustmentTableEditor::set_properties(const List<Property>& value) -> AdjustmentTableEditor& { detail::set<1>(place(), value); return *this; }
auto AdjustmentTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto AdjustmentTableEditor::clear_properties() -> AdjustmentTableEditor& { detail::clear<1>(place()); return *this; }
auto ScoreEditor::set_name(const GlobalName& value) -> ScoreEditor& { detail::set<0>(place(), value); return *this; }
auto ScoreEditor::set_name(const NameText& value) -> ScoreEditor& { detail::set<0>(place(), value); return *this; }
auto ScoreEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto ScoreEditor::set_offset_x(const RelRational& value) -> ScoreEditor& { detail::set<1, 0>(place(), value); return *this; }
auto ScoreEditor::clear_offset_x() -> ScoreEditor& { detail::clear<1, 0>(place()); return *this; }
auto ScoreEditor::set_offset_y(const RelRational& value) -> ScoreEditor& { detail::set<1, 1>(place(), value); return *this; }
auto ScoreEditor::clear_offset_y() -> ScoreEditor& { detail::clear<1, 1>(place()); return *this; }
auto ScoreEditor::set_thickness(const RelRational& value) -> ScoreEditor& { detail::set<1, 2>(place(), value); return *this; }
auto ScoreEditor::clear_thickness() -> ScoreEditor& { detail::clear<1, 2>(place()); return *this; }
auto ScoreEditor::set_properties(const List<Property>& value) -> ScoreEditor& { detail::set<1, 3>(place(), value); return *this; }
auto ScoreEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 3>(place())); }
auto ScoreEditor::clear_properties() -> ScoreEditor& { detail::clear<1, 3>(place()); return *this; }
auto ScoreTableEditor::set_scores(const List<Score>& value) -> ScoreTableEditor& { detail::set<0>(place(), value); return *this; }
auto ScoreTableEditor::edit_scores() -> ListEditor<ScoreEditor> { return ListEditor<ScoreEditor>(detail::make<0>(place())); }
auto ScoreTableEditor::clear_scores() -> ScoreTableEditor& { detail::clear<0>(place()); return *this; }
auto ScoreTableEditor::set_properties(const List<Property>& value) -> ScoreTableEditor& { detail::set<1>(place(), value); return *this; }
auto ScoreTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto ScoreTableEditor::clear_properties() -> ScoreTableEditor& { detail::clear<1>(place()); return *this; }
auto ScriptEditor::set_name(const GlobalName& value) -> ScriptEditor& { detail::set<0>(place(), value); return *this; }
auto ScriptEditor::set_name(const NameText& value) -> ScriptEditor& { detail::set<0>(place(), value); return *this; }
auto ScriptEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto ScriptEditor::set_offset_x(const RelRational& value) -> ScriptEditor& { detail::set<1, 0>(place(), value); return *this; }
auto ScriptEditor::clear_offset_x() -> ScriptEditor& { detail::clear<1, 0>(place()); return *this; }
auto ScriptEditor::set_offset_y(const RelRational& value) -> ScriptEditor& { detail::set<1, 1>(place(), value); return *this; }
auto ScriptEditor::clear_offset_y() -> ScriptEditor& { detail::clear<1, 1>(place()); return *this; }
auto ScriptEditor::set_scale_x(const Rational& value) -> ScriptEditor& { detail::set<1, 2>(place(), value); return *this; }
auto ScriptEditor::clear_scale_x() -> ScriptEditor& { detail::clear<1, 2>(place()); return *this; }
auto ScriptEditor::set_scale_y(const Rational& value) -> ScriptEditor& { detail::set<1, 3>(place(), value); return *this; }
auto ScriptEditor::clear_scale_y() -> ScriptEditor& { detail::clear<1, 3>(place()); return *this; }
auto ScriptEditor::set_properties(const List<Property>& value) -> ScriptEditor& { detail::set<1, 4>(place(), value); return *this; }
auto ScriptEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 4>(place())); }
auto ScriptEditor::clear_properties() -> ScriptEditor& { detail::clear<1, 4>(place()); return *this; }
auto ScriptTableEditor::set_scripts(const List<Script>& value) -> ScriptTableEditor& { detail::set<0>(place(), value); return *this; }
auto ScriptTableEditor::edit_scripts() -> ListEditor<ScriptEditor> { return ListEditor<ScriptEditor>(detail::make<0>(place())); }
auto ScriptTableEditor::clear_scripts() -> ScriptTableEditor& { detail::clear<0>(place()); return *this; }
auto ScriptTableEditor::set_properties(const List<Property>& value) -> ScriptTableEditor& { detail::set<1>(place(), value); return *this; }
auto ScriptTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto ScriptTableEditor::clear_properties() -> ScriptTableEditor& { detail::clear<1>(place()); return *this; }
auto LineSpacingEditor::set_left(const RelRational& value) -> LineSpacingEditor& { detail::set<0>(place(), value); return *this; }
auto LineSpacingEditor::set_right(const RelRational& value) -> LineSpacingEditor& { detail::set<1>(place(), value); return *this; }
auto AlignmentEditor::set_name(const GlobalName& value) -> AlignmentEditor& { detail::set<0>(place(), value); return *this; }
auto AlignmentEditor::set_name(const NameText& value) -> AlignmentEditor& { detail::set<0>(place(), value); return *this; }
auto AlignmentEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto AlignmentEditor::set_offset_x(const RelRational& value) -> AlignmentEditor& { detail::set<1, 0>(place(), value); return *this; }
auto AlignmentEditor::clear_offset_x() -> AlignmentEditor& { detail::clear<1, 0>(place()); return *this; }
auto AlignmentEditor::set_offset_y(const RelRational& value) -> AlignmentEditor& { detail::set<1, 1>(place(), value); return *this; }
auto AlignmentEditor::clear_offset_y() -> AlignmentEditor& { detail::clear<1, 1>(place()); return *this; }
auto AlignmentEditor::set_scale_x(const Rational& value) -> AlignmentEditor& { detail::set<1, 2>(place(), value); return *this; }
auto AlignmentEditor::clear_scale_x() -> AlignmentEditor& { detail::clear<1, 2>(place()); return *this; }
auto AlignmentEditor::set_scale_y(const Rational& value) -> AlignmentEditor& { detail::set<1, 3>(place(), value); return *this; }
auto AlignmentEditor::clear_scale_y() -> AlignmentEditor& { detail::clear<1, 3>(place()); return *this; }
auto AlignmentEditor::set_properties(const List<Property>& value) -> AlignmentEditor& { detail::set<1, 4>(place(), value); return *this; }
auto AlignmentEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 4>(place())); }
auto AlignmentEditor::clear_properties() -> AlignmentEditor& { detail::clear<1, 4>(place()); return *this; }
auto AlignmentTableEditor::set_alignments(const List<Alignment>& value) -> AlignmentTableEditor& { detail::set<0>(place(), value); return *this; }
auto AlignmentTableEditor::edit_alignments() -> ListEditor<AlignmentEditor> { return ListEditor<AlignmentEditor>(detail::make<0>(place())); }
auto AlignmentTableEditor::clear_alignments() -> AlignmentTableEditor& { detail::clear<0>(place()); return *this; }
auto AlignmentTableEditor::set_properties(const List<Property>& value) -> AlignmentTableEditor& { detail::set<1>(place(), value); return *this; }
auto AlignmentTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto AlignmentTableEditor::clear_properties() -> AlignmentTableEditor& { detail::clear<1>(place()); return *this; }
auto CopyfitEditor::set_name(const GlobalName& value) -> CopyfitEditor& { detail::set<0>(place(), value); return *this; }
auto CopyfitEditor::set_name(const NameText& value) -> CopyfitEditor& { detail::set<0>(place(), value); return *this; }
auto CopyfitEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto CopyfitEditor::set_measure(const Rational& value) -> CopyfitEditor& { detail::set<1, 0>(place(), value); return *this; }
auto CopyfitEditor::clear_measure() -> CopyfitEditor& { detail::clear<1, 0>(place()); return *this; }
auto CopyfitEditor::set_properties(const List<Property>& value) -> CopyfitEditor& { detail::set<1, 1>(place(), value); return *this; }
auto CopyfitEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 1>(place())); }
auto CopyfitEditor::clear_properties() -> CopyfitEditor& { detail::clear<1, 1>(place()); return *this; }
auto CopyfitTableEditor::set_copyfits(const List<Copyfit>& value) -> CopyfitTableEditor& { detail::set<0>(place(), value); return *this; }
auto CopyfitTableEditor::edit_copyfits() -> ListEditor<CopyfitEditor> { return ListEditor<CopyfitEditor>(detail::make<0>(place())); }
auto CopyfitTableEditor::clear_copyfits() -> CopyfitTableEditor& { detail::clear<0>(place()); return *this; }
auto CopyfitTableEditor::set_properties(const List<Property>& value) -> CopyfitTableEditor& { detail::set<1>(place(), value); return *this; }
auto CopyfitTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto CopyfitTableEditor::clear_properties() -> CopyfitTableEditor& { detail::clear<1>(place()); return *this; }
auto ExtentsEditor::set_min_x(const RelRational& value) -> ExtentsEditor& { detail::set<0>(place(), value); return *this; }
auto ExtentsEditor::clear_min_x() -> ExtentsEditor& { detail::clear<0>(place()); return *this; }
auto ExtentsEditor::set_min_y(const RelRational& value) -> ExtentsEditor& { detail::set<1>(place(), value); return *this; }
auto ExtentsEditor::clear_min_y() -> ExtentsEditor& { detail::clear<1>(place()); return *this; }
auto ExtentsEditor::set_max_x(const RelRational& value) -> ExtentsEditor& { detail::set<2>(place(), value); return *this; }
auto ExtentsEditor::clear_max_x() -> ExtentsEditor& { detail::clear<2>(place()); return *this; }
auto ExtentsEditor::set_max_y(const RelRational& value) -> ExtentsEditor& { detail::set<3>(place(), value); return *this; }
auto ExtentsEditor::clear_max_y() -> ExtentsEditor& { detail::clear<3>(place()); return *this; }
auto LigatureEditor::set_name(const GlobalName& value) -> LigatureEditor& { detail::set<0>(place(), value); return *this; }
auto LigatureEditor::set_name(const NameText& value) -> LigatureEditor& { detail::set<0>(place(), value); return *this; }
auto LigatureEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto LigatureEditor::set_successors(const List<GlobalName>& value) -> LigatureEditor& { detail::set<1>(place(), value); return *this; }
auto LigatureEditor::edit_successors() -> ListEditor<GlobalNameEditor> { return ListEditor<GlobalNameEditor>(detail::make<1>(place())); }
auto LigatureTableEditor::set_ligatures(const List<Ligature>& value) -> LigatureTableEditor& { detail::set<0>(place(), value); return *this; }
auto LigatureTableEditor::edit_ligatures() -> ListEditor<LigatureEditor> { return ListEditor<LigatureEditor>(detail::make<0>(place())); }
auto LigatureTableEditor::clear_ligatures() -> LigatureTableEditor& { detail::clear<0>(place()); return *this; }
auto LigatureTableEditor::set_properties(const List<Property>& value) -> LigatureTableEditor& { detail::set<1>(place(), value); return *this; }
auto LigatureTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto LigatureTableEditor::clear_properties() -> LigatureTableEditor& { detail::clear<1>(place()); return *this; }
auto KerningPairEditor::set_successor(const GlobalName& value) -> KerningPairEditor& { detail::set<0>(place(), value); return *this; }
auto KerningPairEditor::set_successor(const NameText& value) -> KerningPairEditor& { detail::set<0>(place(), value); return *this; }
auto KerningPairEditor::edit_successor() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto KerningPairEditor::set_amount(const RelRational& value) -> KerningPairEditor& { detail::set<1>(place(), value); return *this; }
auto KerningEditor::set_name(const GlobalName& value) -> KerningEditor& { detail::set<0>(place(), value); return *this; }
auto KerningEditor::set_name(const NameText& value) -> KerningEditor& { detail::set<0>(place(), value); return *this; }
auto KerningEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto KerningEditor::set_pairs_x(const List<KerningPair>& value) -> KerningEditor& { detail::set<1, 0>(place(), value); return *this; }
auto KerningEditor::edit_pairs_x() -> ListEditor<KerningPairEditor> { return ListEditor<KerningPairEditor>(detail::make<1, 0>(place())); }
auto KerningEditor::clear_pairs_x() -> KerningEditor& { detail::clear<1, 0>(place()); return *this; }
auto KerningEditor::set_pairs_y(const List<KerningPair>& value) -> KerningEditor& { detail::set<1, 1>(place(), value); return *this; }
auto KerningEditor::edit_pairs_y() -> ListEditor<KerningPairEditor> { return ListEditor<KerningPairEditor>(detail::make<1, 1>(place())); }
auto KerningEditor::clear_pairs_y() -> KerningEditor& { detail::clear<1, 1>(place()); return *this; }
auto KerningEditor::set_forward_sectors_x(const List<RelRational>& value) -> KerningEditor& { detail::set<1, 2>(place(), value); return *this; }
auto KerningEditor::edit_forward_sectors_x() -> ValueListEditor<RelRational> { return ValueListEditor<RelRational>(detail::make<1, 2>(place())); }
auto KerningEditor::clear_forward_sectors_x() -> KerningEditor& { detail::clear<1, 2>(place()); return *this; }
auto KerningEditor::set_forward_sectors_y(const List<RelRational>& value) -> KerningEditor& { detail::set<1, 3>(place(), value); return *this; }
auto KerningEditor::edit_forward_sectors_y() -> ValueListEditor<RelRational> { return ValueListEditor<RelRational>(detail::make<1, 3>(place())); }
auto KerningEditor::clear_forward_sectors_y() -> KerningEditor& { detail::clear<1, 3>(place()); return *this; }
auto KerningEditor::set_backward_sectors_x(const List<RelRational>& value) -> KerningEditor& { detail::set<1, 4>(place(), value); return *this; }
auto KerningEditor::edit_backward_sectors_x() -> ValueListEditor<RelRational> { return ValueListEditor<RelRational>(detail::make<1, 4>(place())); }
auto KerningEditor::clear_backward_sectors_x() -> KerningEditor& { detail::clear<1, 4>(place()); return *this; }
auto KerningEditor::set_backward_sectors_y(const List<RelRational>& value) -> KerningEditor& { detail::set<1, 5>(place(), value); return *this; }
auto KerningEditor::edit_backward_sectors_y() -> ValueListEditor<RelRational> { return ValueListEditor<RelRational>(detail::make<1, 5>(place())); }
auto KerningEditor::clear_backward_sectors_y() -> KerningEditor& { detail::clear<1, 5>(place()); return *this; }
auto KerningEditor::set_properties(const List<Property>& value) -> KerningEditor& { detail::set<1, 6>(place(), value); return *this; }
auto KerningEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 6>(place())); }
auto KerningEditor::clear_properties() -> KerningEditor& { detail::clear<1, 6>(place()); return *this; }
auto KerningTableEditor::set_kerning(const List<Kerning>& value) -> KerningTableEditor& { detail::set<0>(place(), value); return *this; }
auto KerningTableEditor::edit_kerning() -> ListEditor<KerningEditor> { return ListEditor<KerningEditor>(detail::make<0>(place())); }
auto KerningTableEditor::clear_kerning() -> KerningTableEditor& { detail::clear<0>(place()); return *this; }
auto KerningTableEditor::set_properties(const List<Property>& value) -> KerningTableEditor& { detail::set<1>(place(), value); return *this; }
auto KerningTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto KerningTableEditor::clear_properties() -> KerningTableEditor& { detail::clear<1>(place()); return *this; }
auto KerningClassesEditor::set_forward(const std::uint32_t& value) -> KerningClassesEditor& { detail::set<0>(place(), value); return *this; }
auto KerningClassesEditor::set_backward(const std::uint32_t& value) -> KerningClassesEditor& { detail::set<1>(place(), value); return *this; }
auto GlyphEditor::set_name(const GlobalName& value) -> GlyphEditor& { detail::set<0>(place(), value); return *this; }
auto GlyphEditor::set_name(const NameText& value) -> GlyphEditor& { detail::set<0>(place(), value); return *this; }
auto GlyphEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto GlyphEditor::set_position_x(const RelRational& value) -> GlyphEditor& { detail::set<1, 0>(place(), value); return *this; }
auto GlyphEditor::clear_position_x() -> GlyphEditor& { detail::clear<1, 0>(place()); return *this; }
auto GlyphEditor::set_position_y(const RelRational& value) -> GlyphEditor& { detail::set<1, 1>(place(), value); return *this; }
auto GlyphEditor::clear_position_y() -> GlyphEditor& { detail::clear<1, 1>(place()); return *this; }
auto GlyphEditor::set_escapement_x(const RelRational& value) -> GlyphEditor& { detail::set<1, 2>(place(), value); return *this; }
auto GlyphEditor::clear_escapement_x() -> GlyphEditor& { detail::clear<1, 2>(place()); return *this; }
auto GlyphEditor::set_escapement_y(const RelRational& value) -> GlyphEditor& { detail::set<1, 3>(place(), value); return *this; }
auto GlyphEditor::clear_escapement_y() -> GlyphEditor& { detail::clear<1, 3>(place()); return *this; }
auto GlyphEditor::set_extents(const Extents& value) -> GlyphEditor& { detail::set<1, 4>(place(), value); return *this; }
auto GlyphEditor::edit_extents() -> ExtentsEditor { return ExtentsEditor(detail::make<1, 4>(place())); }
auto GlyphEditor::clear_extents() -> GlyphEditor& { detail::clear<1, 4>(place()); return *this; }
auto GlyphEditor::set_ligature_table(const LigatureTable& value) -> GlyphEditor& { detail::set<1, 5>(place(), value); return *this; }
auto GlyphEditor::edit_ligature_table() -> LigatureTableEditor { return LigatureTableEditor(detail::make<1, 5>(place())); }
auto GlyphEditor::clear_ligature_table() -> GlyphEditor& { detail::clear<1, 5>(place()); return *this; }
auto GlyphEditor::set_ligatures(const List<Ligature>& value) -> GlyphEditor& { detail::set<1, 5, 0>(place(), value); return *this; }
auto GlyphEditor::edit_ligatures() -> ListEditor<LigatureEditor> { return ListEditor<LigatureEditor>(detail::make<1, 5, 0>(place())); }
auto GlyphEditor::set_kerning_table(const KerningTable& value) -> GlyphEditor& { detail::set<1, 6>(place(), value); return *this; }
auto GlyphEditor::edit_kerning_table() -> KerningTableEditor { return KerningTableEditor(detail::make<1, 6>(place())); }
auto GlyphEditor::clear_kerning_table() -> GlyphEditor& { detail::clear<1, 6>(place()); return *this; }
auto GlyphEditor::set_kerning(const List<Kerning>& value) -> GlyphEditor& { detail::set<1, 6, 0>(place(), value); return *this; }
auto GlyphEditor::edit_kerning() -> ListEditor<KerningEditor> { return ListEditor<KerningEditor>(detail::make<1, 6, 0>(place())); }
auto GlyphEditor::set_kerning_classes(const KerningClasses& value) -> GlyphEditor& { detail::set<1, 7>(place(), value); return *this; }
auto GlyphEditor::edit_kerning_classes() -> KerningClassesEditor { return KerningClassesEditor(detail::make<1, 7>(place())); }
auto GlyphEditor::clear_kerning_classes() -> GlyphEditor& { detail::clear<1, 7>(place()); return *this; }
auto GlyphEditor::set_space_adjustment(const SpaceAdjustment& value) -> GlyphEditor& { detail::set<1, 8>(place(), value); return *this; }
auto GlyphEditor::clear_space_adjustment() -> GlyphEditor& { detail::clear<1, 8>(place()); return *this; }
auto GlyphEditor::set_min_escapement_x(const RelRational& value) -> GlyphEditor& { detail::set<1, 9>(place(), value); return *this; }
auto GlyphEditor::clear_min_escapement_x() -> GlyphEditor& { detail::clear<1, 9>(place()); return *this; }
auto GlyphEditor::set_min_escapement_y(const RelRational& value) -> GlyphEditor& { detail::set<1, 10>(place(), value); return *this; }
auto GlyphEditor::clear_min_escapement_y() -> GlyphEditor& { detail::clear<1, 10>(place()); return *this; }
auto GlyphEditor::set_max_escapement_x(const RelRational& value) -> GlyphEditor& { detail::set<1, 11>(place(), value); return *this; }
auto GlyphEditor::clear_max_escapement_x() -> GlyphEditor& { detail::clear<1, 11>(place()); return *this; }
auto GlyphEditor::set_max_escapement_y(const RelRational& value) -> GlyphEditor& { detail::set<1, 12>(place(), value); return *this; }
auto GlyphEditor::clear_max_escapement_y() -> GlyphEditor& { detail::clear<1, 12>(place()); return *this; }
auto GlyphEditor::set_properties(const List<Property>& value) -> GlyphEditor& { detail::set<1, 13>(place(), value); return *this; }
auto GlyphEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 13>(place())); }
auto GlyphEditor::clear_properties() -> GlyphEditor& { detail::clear<1, 13>(place()); return *this; }
auto GlyphTableEditor::set_glyphs(const List<Glyph>& value) -> GlyphTableEditor& { detail::set<0>(place(), value); return *this; }
auto GlyphTableEditor::edit_glyphs() -> ListEditor<GlyphEditor> { return ListEditor<GlyphEditor>(detail::make<0>(place())); }
auto GlyphTableEditor::clear_glyphs() -> GlyphTableEditor& { detail::clear<0>(place()); return *this; }
auto GlyphTableEditor::set_properties(const List<Property>& value) -> GlyphTableEditor& { detail::set<1>(place(), value); return *this; }
auto GlyphTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto GlyphTableEditor::clear_properties() -> GlyphTableEditor& { detail::clear<1>(place()); return *this; }
auto ModeEditor::set_name(const GlobalName& value) -> ModeEditor& { detail::set<0>(place(), value); return *this; }
auto ModeEditor::set_name(const NameText& value) -> ModeEditor& { detail::set<0>(place(), value); return *this; }
auto ModeEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto ModeEditor::set_direction(const Rational& value) -> ModeEditor& { detail::set<1, 0>(place(), value); return *this; }
auto ModeEditor::set_spacing(const Spacing& value) -> ModeEditor& { detail::set<1, 1>(place(), value); return *this; }
auto ModeEditor::set_average_advance_x(const RelRational& value) -> ModeEditor& { detail::set<1, 2>(place(), value); return *this; }
auto ModeEditor::set_average_advance_y(const RelRational& value) -> ModeEditor& { detail::set<1, 3>(place(), value); return *this; }
auto ModeEditor::set_average_lowercase_advance_x(const RelRational& value) -> ModeEditor& { detail::set<1, 4>(place(), value); return *this; }
auto ModeEditor::set_average_lowercase_advance_y(const RelRational& value) -> ModeEditor& { detail::set<1, 5>(place(), value); return *this; }
auto ModeEditor::set_average_capital_advance_x(const RelRational& value) -> ModeEditor& { detail::set<1, 6>(place(), value); return *this; }
auto ModeEditor::set_average_capital_advance_y(const RelRational& value) -> ModeEditor& { detail::set<1, 7>(place(), value); return *this; }
auto ModeEditor::set_tabular_advance_x(const RelRational& value) -> ModeEditor& { detail::set<1, 8>(place(), value); return *this; }
auto ModeEditor::set_tabular_advance_y(const RelRational& value) -> ModeEditor& { detail::set<1, 9>(place(), value); return *this; }
auto ModeEditor::set_max_extents(const MaxExtents& value) -> ModeEditor& { detail::set<1, 10>(place(), value); return *this; }
auto ModeEditor::edit_max_extents() -> MaxExtentsEditor { return MaxExtentsEditor(detail::make<1, 10>(place())); }
auto ModeEditor::set_sector_table(const SectorTable& value) -> ModeEditor& { detail::set<1, 11>(place(), value); return *this; }
auto ModeEditor::edit_sector_table() -> SectorTableEditor { return SectorTableEditor(detail::make<1, 11>(place())); }
auto ModeEditor::clear_sector_table() -> ModeEditor& { detail::clear<1, 11>(place()); return *this; }
auto ModeEditor::set_sectors(const List<Sector>& value) -> ModeEditor& { detail::set<1, 11, 0>(place(), value); return *this; }
auto ModeEditor::edit_sectors() -> ListEditor<SectorEditor> { return ListEditor<SectorEditor>(detail::make<1, 11, 0>(place())); }
auto ModeEditor::set_adjustment_tables(const List<AdjustmentTable>& value) -> ModeEditor& { detail::set<1, 12>(place(), value); return *this; }
auto ModeEditor::edit_adjustment_tables() -> ListEditor<AdjustmentTableEditor> { return ListEditor<AdjustmentTableEditor>(detail::make<1, 12>(place())); }
auto ModeEditor::clear_adjustment_tables() -> ModeEditor& { detail::clear<1, 12>(place()); return *this; }
auto ModeEditor::set_min_adjustment_size(const Rational& value) -> ModeEditor& { detail::set<1, 13>(place(), value); return *this; }
auto ModeEditor::clear_min_adjustment_size() -> ModeEditor& { detail::clear<1, 13>(place()); return *this; }
auto ModeEditor::set_max_adjustment_size(const Rational& value) -> ModeEditor& { detail::set<1, 14>(place(), value); return *this; }
auto ModeEditor::clear_max_adjustment_size() -> ModeEditor& { detail::clear<1, 14>(place()); return *this; }
auto ModeEditor::set_score_table(const ScoreTable& value) -> ModeEditor& { detail::set<1, 15>(place(), value); return *this; }
auto ModeEditor::edit_score_table() -> ScoreTableEditor { return ScoreTableEditor(detail::make<1, 15>(place())); }
auto ModeEditor::clear_score_table() -> ModeEditor& { detail::clear<1, 15>(place()); return *this; }
auto ModeEditor::set_scores(const List<Score>& value) -> ModeEditor& { detail::set<1, 15, 0>(place(), value); return *this; }
auto ModeEditor::edit_scores() -> ListEditor<ScoreEditor> { return ListEditor<ScoreEditor>(detail::make<1, 15, 0>(place())); }
auto ModeEditor::set_script_table(const ScriptTable& value) -> ModeEditor& { detail::set<1, 16>(place(), value); return *this; }
auto ModeEditor::edit_script_table() -> ScriptTableEditor { return ScriptTableEditor(detail::make<1, 16>(place())); }
auto ModeEditor::clear_script_table() -> ModeEditor& { detail::clear<1, 16>(place()); return *this; }
auto ModeEditor::set_scripts(const List<Script>& value) -> ModeEditor& { detail::set<1, 16, 0>(place(), value); return *this; }
auto ModeEditor::edit_scripts() -> ListEditor<ScriptEditor> { return ListEditor<ScriptEditor>(detail::make<1, 16, 0>(place())); }
auto ModeEditor::set_min_line_spacing(const LineSpacing& value) -> ModeEditor& { detail::set<1, 17>(place(), value); return *this; }
auto ModeEditor::edit_min_line_spacing() -> LineSpacingEditor { return LineSpacingEditor(detail::make<1, 17>(place())); }
auto ModeEditor::clear_min_line_spacing() -> ModeEditor& { detail::clear<1, 17>(place()); return *this; }
auto ModeEditor::set_min_anamorphic_scale(const Rational& value) -> ModeEditor& { detail::set<1, 18>(place(), value); return *this; }
auto ModeEditor::clear_min_anamorphic_scale() -> ModeEditor& { detail::clear<1, 18>(place()); return *this; }
auto ModeEditor::set_max_anamorphic_scale(const Rational& value) -> ModeEditor& { detail::set<1, 19>(place(), value); return *this; }
auto ModeEditor::clear_max_anamorphic_scale() -> ModeEditor& { detail::clear<1, 19>(place()); return *this; }
auto ModeEditor::set_nominal_alignment(const GlobalName& value) -> ModeEditor& { detail::set<1, 20>(place(), value); return *this; }
auto ModeEditor::set_nominal_alignment(const NameText& value) -> ModeEditor& { detail::set<1, 20>(place(), value); return *this; }
auto ModeEditor::edit_nominal_alignment() -> GlobalNameEditor { return GlobalNameEditor(detail::make<1, 20>(place())); }
auto ModeEditor::clear_nominal_alignment() -> ModeEditor& { detail::clear<1, 20>(place()); return *this; }
auto ModeEditor::set_alignment_table(const AlignmentTable& value) -> ModeEditor& { detail::set<1, 21>(place(), value); return *this; }
auto ModeEditor::edit_alignment_table() -> AlignmentTableEditor { return AlignmentTableEditor(detail::make<1, 21>(place())); }
auto ModeEditor::clear_alignment_table() -> ModeEditor& { detail::clear<1, 21>(place()); return *this; }
auto ModeEditor::set_alignments(const List<Alignment>& value) -> ModeEditor& { detail::set<1, 21, 0>(place(), value); return *this; }
auto ModeEditor::edit_alignments() -> ListEditor<AlignmentEditor> { return ListEditor<AlignmentEditor>(detail::make<1, 21, 0>(place())); }
auto ModeEditor::set_copyfit_table(const CopyfitTable& value) -> ModeEditor& { detail::set<1, 22>(place(), value); return *this; }
auto ModeEditor::edit_copyfit_table() -> CopyfitTableEditor { return CopyfitTableEditor(detail::make<1, 22>(place())); }
auto ModeEditor::clear_copyfit_table() -> ModeEditor& { detail::clear<1, 22>(place()); return *this; }
auto ModeEditor::set_copyfits(const List<Copyfit>& value) -> ModeEditor& { detail::set<1, 22, 0>(place(), value); return *this; }
auto ModeEditor::edit_copyfits() -> ListEditor<CopyfitEditor> { return ListEditor<CopyfitEditor>(detail::make<1, 22, 0>(place())); }
auto ModeEditor::set_design_word_addition(const RelRational& value) -> ModeEditor& { detail::set<1, 23>(place(), value); return *this; }
auto ModeEditor::clear_design_word_addition() -> ModeEditor& { detail::clear<1, 23>(place()); return *this; }
auto ModeEditor::set_design_word_amplification(const Rational& value) -> ModeEditor& { detail::set<1, 24>(place(), value); return *this; }
auto ModeEditor::clear_design_word_amplification() -> ModeEditor& { detail::clear<1, 24>(place()); return *this; }
auto ModeEditor::set_min_word_addition(const RelRational& value) -> ModeEditor& { detail::set<1, 25>(place(), value); return *this; }
auto ModeEditor::clear_min_word_addition() -> ModeEditor& { detail::clear<1, 25>(place()); return *this; }
auto ModeEditor::set_min_word_amplification(const Rational& value) -> ModeEditor& { detail::set<1, 26>(place(), value); return *this; }
auto ModeEditor::clear_min_word_amplification() -> ModeEditor& { detail::clear<1, 26>(place()); return *this; }
auto ModeEditor::set_max_word_addition(const RelRational& value) -> ModeEditor& { detail::set<1, 27>(place(), value); return *this; }
auto ModeEditor::clear_max_word_addition() -> ModeEditor& { detail::clear<1, 27>(place()); return *this; }
auto ModeEditor::set_max_word_amplification(const Rational& value) -> ModeEditor& { detail::set<1, 28>(place(), value); return *this; }
auto ModeEditor::clear_max_word_amplification() -> ModeEditor& { detail::clear<1, 28>(place()); return *this; }
auto ModeEditor::set_design_letter_addition(const RelRational& value) -> ModeEditor& { detail::set<1, 29>(place(), value); return *this; }
auto ModeEditor::clear_design_letter_addition() -> ModeEditor& { detail::clear<1, 29>(place()); return *this; }
auto ModeEditor::set_design_letter_amplification(const Rational& value) -> ModeEditor& { detail::set<1, 30>(place(), value); return *this; }
auto ModeEditor::clear_design_letter_amplification() -> ModeEditor& { detail::clear<1, 30>(place()); return *this; }
auto ModeEditor::set_min_letter_addition(const RelRational& value) -> ModeEditor& { detail::set<1, 31>(place(), value); return *this; }
auto ModeEditor::clear_min_letter_addition() -> ModeEditor& { detail::clear<1, 31>(place()); return *this; }
auto ModeEditor::set_min_letter_amplification(const Rational& value) -> ModeEditor& { detail::set<1, 32>(place(), value); return *this; }
auto ModeEditor::clear_min_letter_amplification() -> ModeEditor& { detail::clear<1, 32>(place()); return *this; }
auto ModeEditor::set_max_letter_addition(const RelRational& value) -> ModeEditor& { detail::set<1, 33>(place(), value); return *this; }
auto ModeEditor::clear_max_letter_addition() -> ModeEditor& { detail::clear<1, 33>(place()); return *this; }
auto ModeEditor::set_max_letter_amplification(const Rational& value) -> ModeEditor& { detail::set<1, 34>(place(), value); return *this; }
auto ModeEditor::clear_max_letter_amplification() -> ModeEditor& { detail::clear<1, 34>(place()); return *this; }
auto ModeEditor::set_glyph_table(const GlyphTable& value) -> ModeEditor& { detail::set<1, 35>(place(), value); return *this; }
auto ModeEditor::edit_glyph_table() -> GlyphTableEditor { return GlyphTableEditor(detail::make<1, 35>(place())); }
auto ModeEditor::clear_glyph_table() -> ModeEditor& { detail::clear<1, 35>(place()); return *this; }
auto ModeEditor::set_glyphs(const List<Glyph>& value) -> ModeEditor& { detail::set<1, 35, 0>(place(), value); return *this; }
auto ModeEditor::edit_glyphs() -> ListEditor<GlyphEditor> { return ListEditor<GlyphEditor>(detail::make<1, 35, 0>(place())); }
auto ModeEditor::set_properties(const List<Property>& value) -> ModeEditor& { detail::set<1, 36>(place(), value); return *this; }
auto ModeEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 36>(place())); }
auto ModeEditor::clear_properties() -> ModeEditor& { detail::clear<1, 36>(place()); return *this; }
auto ModeTableEditor::set_modes(const List<Mode>& value) -> ModeTableEditor& { detail::set<0>(place(), value); return *this; }
auto ModeTableEditor::edit_modes() -> ListEditor<ModeEditor> { return ListEditor<ModeEditor>(detail::make<0>(place())); }
auto ModeTableEditor::set_properties(const List<Property>& value) -> ModeTableEditor& { detail::set<1>(place(), value); return *this; }
auto ModeTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto ModeTableEditor::clear_properties() -> ModeTableEditor& { detail::clear<1>(place()); return *this; }
auto ShapeEditor::set_direct_reference(const ObjectIdentifier& value) -> ShapeEditor& { detail::set<0>(place(), value); return *this; }
auto ShapeEditor::clear_direct_reference() -> ShapeEditor& { detail::clear<0>(place()); return *this; }
auto ShapeEditor::set_indirect_reference(const long& value) -> ShapeEditor& { detail::set<1>(place(), value); return *this; }
auto ShapeEditor::clear_indirect_reference() -> ShapeEditor& { detail::clear<1>(place()); return *this; }
auto ShapeEditor::set_data_value_descriptor(const std::string_view& value) -> ShapeEditor& { detail::set<2>(place(), value); return *this; }
auto ShapeEditor::clear_data_value_descriptor() -> ShapeEditor& { detail::clear<2>(place()); return *this; }
auto ShapeEditor::set_single_asn1_type(const Bytes& value) -> ShapeEditor& { detail::set<3, 0>(place(), value); return *this; }
auto ShapeEditor::set_octet_aligned(const Bytes& value) -> ShapeEditor& { detail::set<3, 1>(place(), value); return *this; }
auto ShapeEditor::set_arbitrary(const Bits& value) -> ShapeEditor& { detail::set<3, 2>(place(), value); return *this; }
auto FontResource::set_prefixes(const List<NamePrefix>& value) -> FontResource& { detail::set<0>(place(), value); return *this; }
auto FontResource::edit_prefixes() -> ListEditor<NamePrefixEditor> { return ListEditor<NamePrefixEditor>(detail::make<0>(place())); }
auto FontResource::clear_prefixes() -> FontResource& { detail::clear<0>(place()); return *this; }
auto FontResource::set_name(const GlobalName& value) -> FontResource& { detail::set<1>(place(), value); return *this; }
auto FontResource::set_name(const NameText& value) -> FontResource& { detail::set<1>(place(), value); return *this; }
auto FontResource::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<1>(place())); }
auto FontResource::set_description(const Description& value) -> FontResource& { detail::set<2>(place(), value); return *this; }
auto FontResource::edit_description() -> DescriptionEditor { return DescriptionEditor(detail::make<2>(place())); }
auto FontResource::set_mode_table(const ModeTable& value) -> FontResource& { detail::set<3>(place(), value); return *this; }
auto FontResource::edit_mode_table() -> ModeTableEditor { return ModeTableEditor(detail::make<3>(place())); }
auto FontResource::set_modes(const List<Mode>& value) -> FontResource& { detail::set<3, 0>(place(), value); return *this; }
auto FontResource::edit_modes() -> ListEditor<ModeEditor> { return ListEditor<ModeEditor>(detail::make<3, 0>(place())); }
auto FontResource::set_shapes(const List<Shape>& value) -> FontResource& { detail::set<4>(place(), value); return *this; }
auto FontResource::edit_shapes() -> ListEditor<ShapeEditor> { return ListEditor<ShapeEditor>(detail::make<4>(place())); }
auto FontResource::clear_shapes() -> FontResource& { detail::clear<4>(place()); return *this; }
auto FontResource::set_properties(const List<Property>& value) -> FontResource& { detail::set<5>(place(), value); return *this; }
auto FontResource::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<5>(place())); }
auto FontResource::clear_properties() -> FontResource& { detail::clear<5>(place()); return *this; }
auto ReferenceDescriptionEditor::set_data_version(const DataVersion& value) -> ReferenceDescriptionEditor& { detail::set<0>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_data_version() -> DataVersionEditor { return DataVersionEditor(detail::make<0>(place())); }
auto ReferenceDescriptionEditor::clear_data_version() -> ReferenceDescriptionEditor& { detail::clear<0>(place()); return *this; }
auto ReferenceDescriptionEditor::set_standard_version(const std::uint32_t& value) -> ReferenceDescriptionEditor& { detail::set<1>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_standard_version() -> ReferenceDescriptionEditor& { detail::clear<1>(place()); return *this; }
auto ReferenceDescriptionEditor::set_data_source(const GlobalName& value) -> ReferenceDescriptionEditor& { detail::set<2>(place(), value); return *this; }
auto ReferenceDescriptionEditor::set_data_source(const NameText& value) -> ReferenceDescriptionEditor& { detail::set<2>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_data_source() -> GlobalNameEditor { return GlobalNameEditor(detail::make<2>(place())); }
auto ReferenceDescriptionEditor::clear_data_source() -> ReferenceDescriptionEditor& { detail::clear<2>(place()); return *this; }
auto ReferenceDescriptionEditor::set_data_copyright(const Text& value) -> ReferenceDescriptionEditor& { detail::set<3>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_data_copyright() -> ReferenceDescriptionEditor& { detail::clear<3>(place()); return *this; }
auto ReferenceDescriptionEditor::set_design_source(const GlobalName& value) -> ReferenceDescriptionEditor& { detail::set<4>(place(), value); return *this; }
auto ReferenceDescriptionEditor::set_design_source(const NameText& value) -> ReferenceDescriptionEditor& { detail::set<4>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_design_source() -> GlobalNameEditor { return GlobalNameEditor(detail::make<4>(place())); }
auto ReferenceDescriptionEditor::clear_design_source() -> ReferenceDescriptionEditor& { detail::clear<4>(place()); return *this; }
auto ReferenceDescriptionEditor::set_design_copyright(const Text& value) -> ReferenceDescriptionEditor& { detail::set<5>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_design_copyright() -> ReferenceDescriptionEditor& { detail::clear<5>(place()); return *this; }
auto ReferenceDescriptionEditor::set_units_per_em(const std::uint32_t& value) -> ReferenceDescriptionEditor& { detail::set<6>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_units_per_em() -> ReferenceDescriptionEditor& { detail::clear<6>(place()); return *this; }
auto ReferenceDescriptionEditor::set_typeface(const Text& value) -> ReferenceDescriptionEditor& { detail::set<7>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_typeface() -> ReferenceDescriptionEditor& { detail::clear<7>(place()); return *this; }
auto ReferenceDescriptionEditor::set_family(const Text& value) -> ReferenceDescriptionEditor& { detail::set<8>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_family() -> ReferenceDescriptionEditor& { detail::clear<8>(place()); return *this; }
auto ReferenceDescriptionEditor::set_posture(const Posture& value) -> ReferenceDescriptionEditor& { detail::set<9>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_posture() -> ReferenceDescriptionEditor& { detail::clear<9>(place()); return *this; }
auto ReferenceDescriptionEditor::set_posture_angle(const Rational& value) -> ReferenceDescriptionEditor& { detail::set<10>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_posture_angle() -> ReferenceDescriptionEditor& { detail::clear<10>(place()); return *this; }
auto ReferenceDescriptionEditor::set_weight(const Weight& value) -> ReferenceDescriptionEditor& { detail::set<11>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_weight() -> ReferenceDescriptionEditor& { detail::clear<11>(place()); return *this; }
auto ReferenceDescriptionEditor::set_width(const Width& value) -> ReferenceDescriptionEditor& { detail::set<12>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_width() -> ReferenceDescriptionEditor& { detail::clear<12>(place()); return *this; }
auto ReferenceDescriptionEditor::set_complement(const GlyphComplement& value) -> ReferenceDescriptionEditor& { detail::set<13>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_complement() -> GlyphComplementEditor { return GlyphComplementEditor(detail::make<13>(place())); }
auto ReferenceDescriptionEditor::clear_complement() -> ReferenceDescriptionEditor& { detail::clear<13>(place()); return *this; }
auto ReferenceDescriptionEditor::set_nominal_mode(const GlobalName& value) -> ReferenceDescriptionEditor& { detail::set<14>(place(), value); return *this; }
auto ReferenceDescriptionEditor::set_nominal_mode(const NameText& value) -> ReferenceDescriptionEditor& { detail::set<14>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_nominal_mode() -> GlobalNameEditor { return GlobalNameEditor(detail::make<14>(place())); }
auto ReferenceDescriptionEditor::clear_nominal_mode() -> ReferenceDescriptionEditor& { detail::clear<14>(place()); return *this; }
auto ReferenceDescriptionEditor::set_design_size(const Rational& value) -> ReferenceDescriptionEditor& { detail::set<15>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_design_size() -> ReferenceDescriptionEditor& { detail::clear<15>(place()); return *this; }
auto ReferenceDescriptionEditor::set_min_size(const Rational& value) -> ReferenceDescriptionEditor& { detail::set<16>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_min_size() -> ReferenceDescriptionEditor& { detail::clear<16>(place()); return *this; }
auto ReferenceDescriptionEditor::set_max_size(const Rational& value) -> ReferenceDescriptionEditor& { detail::set<17>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_max_size() -> ReferenceDescriptionEditor& { detail::clear<17>(place()); return *this; }
auto ReferenceDescriptionEditor::set_cap_height(const RelRational& value) -> ReferenceDescriptionEditor& { detail::set<18>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_cap_height() -> ReferenceDescriptionEditor& { detail::clear<18>(place()); return *this; }
auto ReferenceDescriptionEditor::set_x_height(const RelRational& value) -> ReferenceDescriptionEditor& { detail::set<19>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_x_height() -> ReferenceDescriptionEditor& { detail::clear<19>(place()); return *this; }
auto ReferenceDescriptionEditor::set_design_group(const DesignGroup& value) -> ReferenceDescriptionEditor& { detail::set<20>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_design_group() -> DesignGroupEditor { return DesignGroupEditor(detail::make<20>(place())); }
auto ReferenceDescriptionEditor::clear_design_group() -> ReferenceDescriptionEditor& { detail::clear<20>(place()); return *this; }
auto ReferenceDescriptionEditor::set_structure(const Structure& value) -> ReferenceDescriptionEditor& { detail::set<21>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_structure() -> ReferenceDescriptionEditor& { detail::clear<21>(place()); return *this; }
auto ReferenceDescriptionEditor::set_min_feature_size(const RelRational& value) -> ReferenceDescriptionEditor& { detail::set<22>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_min_feature_size() -> ReferenceDescriptionEditor& { detail::clear<22>(place()); return *this; }
auto ReferenceDescriptionEditor::set_cap_stem_width(const RelRational& value) -> ReferenceDescriptionEditor& { detail::set<23>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_cap_stem_width() -> ReferenceDescriptionEditor& { detail::clear<23>(place()); return *this; }
auto ReferenceDescriptionEditor::set_lowercase_stem_width(const RelRational& value) -> ReferenceDescriptionEditor& { detail::set<24>(place(), value); return *this; }
auto ReferenceDescriptionEditor::clear_lowercase_stem_width() -> ReferenceDescriptionEditor& { detail::clear<24>(place()); return *this; }
auto ReferenceDescriptionEditor::set_properties(const List<Property>& value) -> ReferenceDescriptionEditor& { detail::set<25>(place(), value); return *this; }
auto ReferenceDescriptionEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<25>(place())); }
auto ReferenceDescriptionEditor::clear_properties() -> ReferenceDescriptionEditor& { detail::clear<25>(place()); return *this; }
auto ReferenceModeEditor::set_name(const GlobalName& value) -> ReferenceModeEditor& { detail::set<0>(place(), value); return *this; }
auto ReferenceModeEditor::set_name(const NameText& value) -> ReferenceModeEditor& { detail::set<0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<0>(place())); }
auto ReferenceModeEditor::set_direction(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 0>(place(), value); return *this; }
auto ReferenceModeEditor::clear_direction() -> ReferenceModeEditor& { detail::clear<1, 0>(place()); return *this; }
auto ReferenceModeEditor::set_spacing(const Spacing& value) -> ReferenceModeEditor& { detail::set<1, 1>(place(), value); return *this; }
auto ReferenceModeEditor::clear_spacing() -> ReferenceModeEditor& { detail::clear<1, 1>(place()); return *this; }
auto ReferenceModeEditor::set_average_advance_x(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 2>(place(), value); return *this; }
auto ReferenceModeEditor::clear_average_advance_x() -> ReferenceModeEditor& { detail::clear<1, 2>(place()); return *this; }
auto ReferenceModeEditor::set_average_advance_y(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 3>(place(), value); return *this; }
auto ReferenceModeEditor::clear_average_advance_y() -> ReferenceModeEditor& { detail::clear<1, 3>(place()); return *this; }
auto ReferenceModeEditor::set_average_lowercase_advance_x(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 4>(place(), value); return *this; }
auto ReferenceModeEditor::clear_average_lowercase_advance_x() -> ReferenceModeEditor& { detail::clear<1, 4>(place()); return *this; }
auto ReferenceModeEditor::set_average_lowercase_advance_y(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 5>(place(), value); return *this; }
auto ReferenceModeEditor::clear_average_lowercase_advance_y() -> ReferenceModeEditor& { detail::clear<1, 5>(place()); return *this; }
auto ReferenceModeEditor::set_average_capital_advance_x(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 6>(place(), value); return *this; }
auto ReferenceModeEditor::clear_average_capital_advance_x() -> ReferenceModeEditor& { detail::clear<1, 6>(place()); return *this; }
auto ReferenceModeEditor::set_average_capital_advance_y(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 7>(place(), value); return *this; }
auto ReferenceModeEditor::clear_average_capital_advance_y() -> ReferenceModeEditor& { detail::clear<1, 7>(place()); return *this; }
auto ReferenceModeEditor::set_tabular_advance_x(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 8>(place(), value); return *this; }
auto ReferenceModeEditor::clear_tabular_advance_x() -> ReferenceModeEditor& { detail::clear<1, 8>(place()); return *this; }
auto ReferenceModeEditor::set_tabular_advance_y(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 9>(place(), value); return *this; }
auto ReferenceModeEditor::clear_tabular_advance_y() -> ReferenceModeEditor& { detail::clear<1, 9>(place()); return *this; }
auto ReferenceModeEditor::set_max_extents(const MaxExtents& value) -> ReferenceModeEditor& { detail::set<1, 10>(place(), value); return *this; }
auto ReferenceModeEditor::edit_max_extents() -> MaxExtentsEditor { return MaxExtentsEditor(detail::make<1, 10>(place())); }
auto ReferenceModeEditor::clear_max_extents() -> ReferenceModeEditor& { detail::clear<1, 10>(place()); return *this; }
auto ReferenceModeEditor::set_sector_table(const SectorTable& value) -> ReferenceModeEditor& { detail::set<1, 11>(place(), value); return *this; }
auto ReferenceModeEditor::edit_sector_table() -> SectorTableEditor { return SectorTableEditor(detail::make<1, 11>(place())); }
auto ReferenceModeEditor::clear_sector_table() -> ReferenceModeEditor& { detail::clear<1, 11>(place()); return *this; }
auto ReferenceModeEditor::set_sectors(const List<Sector>& value) -> ReferenceModeEditor& { detail::set<1, 11, 0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_sectors() -> ListEditor<SectorEditor> { return ListEditor<SectorEditor>(detail::make<1, 11, 0>(place())); }
auto ReferenceModeEditor::set_adjustment_tables(const List<AdjustmentTable>& value) -> ReferenceModeEditor& { detail::set<1, 12>(place(), value); return *this; }
auto ReferenceModeEditor::edit_adjustment_tables() -> ListEditor<AdjustmentTableEditor> { return ListEditor<AdjustmentTableEditor>(detail::make<1, 12>(place())); }
auto ReferenceModeEditor::clear_adjustment_tables() -> ReferenceModeEditor& { detail::clear<1, 12>(place()); return *this; }
auto ReferenceModeEditor::set_min_adjustment_size(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 13>(place(), value); return *this; }
auto ReferenceModeEditor::clear_min_adjustment_size() -> ReferenceModeEditor& { detail::clear<1, 13>(place()); return *this; }
auto ReferenceModeEditor::set_max_adjustment_size(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 14>(place(), value); return *this; }
auto ReferenceModeEditor::clear_max_adjustment_size() -> ReferenceModeEditor& { detail::clear<1, 14>(place()); return *this; }
auto ReferenceModeEditor::set_score_table(const ScoreTable& value) -> ReferenceModeEditor& { detail::set<1, 15>(place(), value); return *this; }
auto ReferenceModeEditor::edit_score_table() -> ScoreTableEditor { return ScoreTableEditor(detail::make<1, 15>(place())); }
auto ReferenceModeEditor::clear_score_table() -> ReferenceModeEditor& { detail::clear<1, 15>(place()); return *this; }
auto ReferenceModeEditor::set_scores(const List<Score>& value) -> ReferenceModeEditor& { detail::set<1, 15, 0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_scores() -> ListEditor<ScoreEditor> { return ListEditor<ScoreEditor>(detail::make<1, 15, 0>(place())); }
auto ReferenceModeEditor::set_script_table(const ScriptTable& value) -> ReferenceModeEditor& { detail::set<1, 16>(place(), value); return *this; }
auto ReferenceModeEditor::edit_script_table() -> ScriptTableEditor { return ScriptTableEditor(detail::make<1, 16>(place())); }
auto ReferenceModeEditor::clear_script_table() -> ReferenceModeEditor& { detail::clear<1, 16>(place()); return *this; }
auto ReferenceModeEditor::set_scripts(const List<Script>& value) -> ReferenceModeEditor& { detail::set<1, 16, 0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_scripts() -> ListEditor<ScriptEditor> { return ListEditor<ScriptEditor>(detail::make<1, 16, 0>(place())); }
auto ReferenceModeEditor::set_min_line_spacing(const LineSpacing& value) -> ReferenceModeEditor& { detail::set<1, 17>(place(), value); return *this; }
auto ReferenceModeEditor::edit_min_line_spacing() -> LineSpacingEditor { return LineSpacingEditor(detail::make<1, 17>(place())); }
auto ReferenceModeEditor::clear_min_line_spacing() -> ReferenceModeEditor& { detail::clear<1, 17>(place()); return *this; }
auto ReferenceModeEditor::set_min_anamorphic_scale(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 18>(place(), value); return *this; }
auto ReferenceModeEditor::clear_min_anamorphic_scale() -> ReferenceModeEditor& { detail::clear<1, 18>(place()); return *this; }
auto ReferenceModeEditor::set_max_anamorphic_scale(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 19>(place(), value); return *this; }
auto ReferenceModeEditor::clear_max_anamorphic_scale() -> ReferenceModeEditor& { detail::clear<1, 19>(place()); return *this; }
auto ReferenceModeEditor::set_nominal_alignment(const GlobalName& value) -> ReferenceModeEditor& { detail::set<1, 20>(place(), value); return *this; }
auto ReferenceModeEditor::set_nominal_alignment(const NameText& value) -> ReferenceModeEditor& { detail::set<1, 20>(place(), value); return *this; }
auto ReferenceModeEditor::edit_nominal_alignment() -> GlobalNameEditor { return GlobalNameEditor(detail::make<1, 20>(place())); }
auto ReferenceModeEditor::clear_nominal_alignment() -> ReferenceModeEditor& { detail::clear<1, 20>(place()); return *this; }
auto ReferenceModeEditor::set_alignment_table(const AlignmentTable& value) -> ReferenceModeEditor& { detail::set<1, 21>(place(), value); return *this; }
auto ReferenceModeEditor::edit_alignment_table() -> AlignmentTableEditor { return AlignmentTableEditor(detail::make<1, 21>(place())); }
auto ReferenceModeEditor::clear_alignment_table() -> ReferenceModeEditor& { detail::clear<1, 21>(place()); return *this; }
auto ReferenceModeEditor::set_alignments(const List<Alignment>& value) -> ReferenceModeEditor& { detail::set<1, 21, 0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_alignments() -> ListEditor<AlignmentEditor> { return ListEditor<AlignmentEditor>(detail::make<1, 21, 0>(place())); }
auto ReferenceModeEditor::set_copyfit_table(const CopyfitTable& value) -> ReferenceModeEditor& { detail::set<1, 22>(place(), value); return *this; }
auto ReferenceModeEditor::edit_copyfit_table() -> CopyfitTableEditor { return CopyfitTableEditor(detail::make<1, 22>(place())); }
auto ReferenceModeEditor::clear_copyfit_table() -> ReferenceModeEditor& { detail::clear<1, 22>(place()); return *this; }
auto ReferenceModeEditor::set_copyfits(const List<Copyfit>& value) -> ReferenceModeEditor& { detail::set<1, 22, 0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_copyfits() -> ListEditor<CopyfitEditor> { return ListEditor<CopyfitEditor>(detail::make<1, 22, 0>(place())); }
auto ReferenceModeEditor::set_design_word_addition(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 23>(place(), value); return *this; }
auto ReferenceModeEditor::clear_design_word_addition() -> ReferenceModeEditor& { detail::clear<1, 23>(place()); return *this; }
auto ReferenceModeEditor::set_design_word_amplification(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 24>(place(), value); return *this; }
auto ReferenceModeEditor::clear_design_word_amplification() -> ReferenceModeEditor& { detail::clear<1, 24>(place()); return *this; }
auto ReferenceModeEditor::set_min_word_addition(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 25>(place(), value); return *this; }
auto ReferenceModeEditor::clear_min_word_addition() -> ReferenceModeEditor& { detail::clear<1, 25>(place()); return *this; }
auto ReferenceModeEditor::set_min_word_amplification(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 26>(place(), value); return *this; }
auto ReferenceModeEditor::clear_min_word_amplification() -> ReferenceModeEditor& { detail::clear<1, 26>(place()); return *this; }
auto ReferenceModeEditor::set_max_word_addition(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 27>(place(), value); return *this; }
auto ReferenceModeEditor::clear_max_word_addition() -> ReferenceModeEditor& { detail::clear<1, 27>(place()); return *this; }
auto ReferenceModeEditor::set_max_word_amplification(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 28>(place(), value); return *this; }
auto ReferenceModeEditor::clear_max_word_amplification() -> ReferenceModeEditor& { detail::clear<1, 28>(place()); return *this; }
auto ReferenceModeEditor::set_design_letter_addition(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 29>(place(), value); return *this; }
auto ReferenceModeEditor::clear_design_letter_addition() -> ReferenceModeEditor& { detail::clear<1, 29>(place()); return *this; }
auto ReferenceModeEditor::set_design_letter_amplification(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 30>(place(), value); return *this; }
auto ReferenceModeEditor::clear_design_letter_amplification() -> ReferenceModeEditor& { detail::clear<1, 30>(place()); return *this; }
auto ReferenceModeEditor::set_min_letter_addition(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 31>(place(), value); return *this; }
auto ReferenceModeEditor::clear_min_letter_addition() -> ReferenceModeEditor& { detail::clear<1, 31>(place()); return *this; }
auto ReferenceModeEditor::set_min_letter_amplification(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 32>(place(), value); return *this; }
auto ReferenceModeEditor::clear_min_letter_amplification() -> ReferenceModeEditor& { detail::clear<1, 32>(place()); return *this; }
auto ReferenceModeEditor::set_max_letter_addition(const RelRational& value) -> ReferenceModeEditor& { detail::set<1, 33>(place(), value); return *this; }
auto ReferenceModeEditor::clear_max_letter_addition() -> ReferenceModeEditor& { detail::clear<1, 33>(place()); return *this; }
auto ReferenceModeEditor::set_max_letter_amplification(const Rational& value) -> ReferenceModeEditor& { detail::set<1, 34>(place(), value); return *this; }
auto ReferenceModeEditor::clear_max_letter_amplification() -> ReferenceModeEditor& { detail::clear<1, 34>(place()); return *this; }
auto ReferenceModeEditor::set_glyph_table(const GlyphTable& value) -> ReferenceModeEditor& { detail::set<1, 35>(place(), value); return *this; }
auto ReferenceModeEditor::edit_glyph_table() -> GlyphTableEditor { return GlyphTableEditor(detail::make<1, 35>(place())); }
auto ReferenceModeEditor::clear_glyph_table() -> ReferenceModeEditor& { detail::clear<1, 35>(place()); return *this; }
auto ReferenceModeEditor::set_glyphs(const List<Glyph>& value) -> ReferenceModeEditor& { detail::set<1, 35, 0>(place(), value); return *this; }
auto ReferenceModeEditor::edit_glyphs() -> ListEditor<GlyphEditor> { return ListEditor<GlyphEditor>(detail::make<1, 35, 0>(place())); }
auto ReferenceModeEditor::set_properties(const List<Property>& value) -> ReferenceModeEditor& { detail::set<1, 36>(place(), value); return *this; }
auto ReferenceModeEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1, 36>(place())); }
auto ReferenceModeEditor::clear_properties() -> ReferenceModeEditor& { detail::clear<1, 36>(place()); return *this; }
auto ReferenceModeTableEditor::set_modes(const List<ReferenceMode>& value) -> ReferenceModeTableEditor& { detail::set<0>(place(), value); return *this; }
auto ReferenceModeTableEditor::edit_modes() -> ListEditor<ReferenceModeEditor> { return ListEditor<ReferenceModeEditor>(detail::make<0>(place())); }
auto ReferenceModeTableEditor::clear_modes() -> ReferenceModeTableEditor& { detail::clear<0>(place()); return *this; }
auto ReferenceModeTableEditor::set_properties(const List<Property>& value) -> ReferenceModeTableEditor& { detail::set<1>(place(), value); return *this; }
auto ReferenceModeTableEditor::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
auto ReferenceModeTableEditor::clear_properties() -> ReferenceModeTableEditor& { detail::clear<1>(place()); return *this; }
auto FontReference::set_prefixes(const List<NamePrefix>& value) -> FontReference& { detail::set<0>(place(), value); return *this; }
auto FontReference::edit_prefixes() -> ListEditor<NamePrefixEditor> { return ListEditor<NamePrefixEditor>(detail::make<0>(place())); }
auto FontReference::clear_prefixes() -> FontReference& { detail::clear<0>(place()); return *this; }
auto FontReference::set_name(const GlobalName& value) -> FontReference& { detail::set<1>(place(), value); return *this; }
auto FontReference::set_name(const NameText& value) -> FontReference& { detail::set<1>(place(), value); return *this; }
auto FontReference::edit_name() -> GlobalNameEditor { return GlobalNameEditor(detail::make<1>(place())); }
auto FontReference::clear_name() -> FontReference& { detail::clear<1>(place()); return *this; }
auto FontReference::set_description(const ReferenceDescription& value) -> FontReference& { detail::set<2>(place(), value); return *this; }
auto FontReference::edit_description() -> ReferenceDescriptionEditor { return ReferenceDescriptionEditor(detail::make<2>(place())); }
auto FontReference::clear_description() -> FontReference& { detail::clear<2>(place()); return *this; }
auto FontReference::set_mode_table(const ReferenceModeTable& value) -> FontReference& { detail::set<3>(place(), value); return *this; }
auto FontReference::edit_mode_table() -> ReferenceModeTableEditor { return ReferenceModeTableEditor(detail::make<3>(place())); }
auto FontReference::clear_mode_table() -> FontReference& { detail::clear<3>(place()); return *this; }
auto FontReference::set_modes(const List<ReferenceMode>& value) -> FontReference& { detail::set<3, 0>(place(), value); return *this; }
auto FontReference::edit_modes() -> ListEditor<ReferenceModeEditor> { return ListEditor<ReferenceModeEditor>(detail::make<3, 0>(place())); }
auto FontReference::set_properties(const List<Property>& value) -> FontReference& { detail::set<4>(place(), value); return *this; }
auto FontReference::edit_properties() -> ListEditor<PropertyEditor> { return ListEditor<PropertyEditor>(detail::make<4>(place())); }
auto FontReference::clear_properties() -> FontReference& { detail::clear<4>(place()); return *this; }

}  // namespace fontwire
