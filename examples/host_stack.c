// Usage: host_stack PROFILE FONT... Takes the font reference out of an ODA document profile as its
// pieces arrive, chooses the nearest of some fonts, checks that font and measures a line in it.
#include <fontwire/asn1c.h>
#include <fontwire/fontwire.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static fontwire_setup setup;
static fontwire_error error;

// Stands in for the host's store of fonts.
static unsigned char font_bytes[1 << 20];
static size_t load_font(const char* path) {
  FILE* file = fopen(path, "rb");
  if (file == NULL) {
    perror(path);
    return 0;
  }
  const size_t size = fread(font_bytes, 1, sizeof font_bytes, file);
  if (fgetc(file) != EOF) fprintf(stderr, "%s is larger than font_bytes, so enlarge that\n", path);
  fclose(file);
  return size;
}

// Stands in for the host's own decoder, and stops at the attribute set. It enters the profile, its
// characteristics, additional characteristics, fonts, an entry, its specification, reference
// properties and an item. In this profile each tag and each length takes one octet.
static void seek_reference(FILE* wire) {
  const int tags[] = {0xA2, 0xA9, 0xA2, 0x31, 0x31, 0xA2, 0x31, 0xA1};
  fseek(wire, 2, SEEK_SET);
  for (size_t level = 0; level < sizeof tags / sizeof *tags && !feof(wire);) {
    const int tag = fgetc(wire);
    const int length = fgetc(wire);
    if (tag == tags[level]) {
      ++level;
    } else if (length > 0) {
      fseek(wire, length, SEEK_CUR);
    }
  }
  fseek(wire, -2, SEEK_CUR);
}

static fontwire_status read_reference(FILE* wire, fontwire_value** reference) {
  fontwire_setup tagged = setup;
  tagged.options.tag_class = FONTWIRE_TAG_CONTEXT;
  tagged.options.tag_number = 1;
  fontwire_decoder* decoder;
  fontwire_status status = fontwire_decoder_new_with(FONTWIRE_REFERENCE, &tagged, &decoder, &error);
  while (status == FONTWIRE_OK && !fontwire_decoder_done(decoder)) {
    unsigned char piece[8];
    const size_t size = fread(piece, 1, sizeof piece, wire);
    if (size == 0) break;
    size_t used;  // Less than `size` if the reference ends in this piece. The rest is the host's.
    status = fontwire_decoder_feed(decoder, piece, size, &used, &error);
  }
  if (status == FONTWIRE_OK) status = fontwire_decoder_finish(decoder, reference, &error);
  fontwire_decoder_free(decoder);
  return status;
}

static fontwire_status choose_font(const fontwire_value* reference, char** paths,
                                   fontwire_value** font) {
  fontwire_match* best = NULL;
  const char* best_path = paths[0];
  fontwire_status status = FONTWIRE_OK;
  for (; *paths != NULL && status == FONTWIRE_OK; ++paths) {
    fontwire_match* match;
    status =
        fontwire_match_decode(reference, font_bytes, load_font(*paths), &setup, &match, &error);
    if (fontwire_match_compare(match, best) < 0) {
      fontwire_match_free(best);
      best = match;
      best_path = *paths;
    } else {
      fontwire_match_free(match);
    }
  }
  const fontwire_difference* difference;
  for (size_t i = 0; (difference = fontwire_match_difference(best, i)) != NULL; ++i) {
    printf("%s: %s, not %s\n", difference->path, difference->found, difference->wanted);
  }
  fontwire_match_free(best);
  if (status != FONTWIRE_OK) return status;
  return fontwire_decode_with(FONTWIRE_RESOURCE, font_bytes, load_font(best_path), &setup, NULL,
                              font, &error);
}

static fontwire_status print_names(const fontwire_value* font) {
  const Fw_Font_Resource_t* fields = fontwire_value_structure(font);
  char name[256];
  char family[256];
  fontwire_status status = fontwire_global_name_short(&fields->iso_standard_9541_fontname, font,
                                                      name, sizeof name, NULL, &error);
  if (status != FONTWIRE_OK) return status;
  status = fontwire_match_string_utf8(
      fields->iso_standard_9541_fontdescription.iso_standard_9541_fontfamily, setup.memory, family,
      sizeof family, NULL, &error);
  if (status == FONTWIRE_OK) printf("chose %s of the family %s\n", name, family);
  if (status != FONTWIRE_NOT_FOUND) return status;
  printf("chose %s\n", name);  // A font need not state its family.
  return FONTWIRE_OK;
}

static fontwire_status check_font(const fontwire_value* font) {
  fontwire_report* report;
  const fontwire_status status = fontwire_check(font, &report, &error);
  const fontwire_finding* finding;
  for (size_t i = 0; (finding = fontwire_report_finding(report, i)) != NULL; ++i) {
    printf("%s: %s [%s]\n", finding->path, finding->message, finding->clause);
  }
  if (fontwire_report_conforms(report)) printf("it conforms\n");
  fontwire_report_free(report);
  return status;
}

static fontwire_status measure_line(const fontwire_value* font, const char* text) {
  fontwire_metrics* metrics;
  fontwire_line* line = NULL;
  fontwire_status status = fontwire_metrics_new(font, &metrics, &error);
  if (status == FONTWIRE_OK)
    status = fontwire_measure(metrics, text, strlen(text), NULL, &line, &error);
  if (status == FONTWIRE_OK)
    printf("%s is %g em wide\n", text, fontwire_line_advance(line).x.value);
  fontwire_line_free(line);
  fontwire_metrics_free(metrics);
  return status;
}

int main(int argc, char** argv) {
  FILE* wire = argc < 3 ? NULL : fopen(argv[1], "rb");
  if (wire == NULL) {
    fputs("usage: host_stack PROFILE FONT...\n", stderr);
    return 64;
  }
  seek_reference(wire);

  static unsigned char buffer[2 << 20];
  setup.size = sizeof setup;
  fontwire_status status =
      fontwire_memory_from_buffer(buffer, sizeof buffer, &setup.memory, &error);

  fontwire_value* reference = NULL;
  fontwire_value* font = NULL;
  if (status == FONTWIRE_OK) status = read_reference(wire, &reference);
  if (status == FONTWIRE_OK) status = choose_font(reference, argv + 2, &font);
  if (status == FONTWIRE_OK) status = print_names(font);
  if (status == FONTWIRE_OK) status = check_font(font);
  if (status == FONTWIRE_OK) status = measure_line(font, "AVA");
  if (status == FONTWIRE_OK) {
    printf("at most %zu KB of the buffer\n", fontwire_memory_peak(setup.memory) / 1024);
  } else {
    printf("%s (byte %" PRIu64 ", field '%s')\n", error.message, error.offset, error.path);
    if (status == FONTWIRE_OUT_OF_MEMORY) puts("enlarge the buffer for these fonts");
  }
  fontwire_value_free(font);
  fontwire_value_free(reference);
  fontwire_memory_free(setup.memory);
  fclose(wire);
  return (int)status;
}
