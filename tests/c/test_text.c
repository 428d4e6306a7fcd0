#include <string.h>

#include "files/unicode.h"
#include "harness.h"

static bool spells(text_span text, const char *bytes, size_t length) {
  return text.length == length && memcmp(text.bytes, bytes, length + 1) == 0;
}

TEST(text_goes_to_and_from_units_of_both_widths) {
  static const char utf8[] = "a\0\xC3\xA9\xE5\x90\x88\xF0\x9F\x8E\xB2";
  static const uint16_t utf16[] = {'a', 0, 0xE9, 0x5408, 0xD83C, 0xDFB2};
  const text_span text = {utf8, sizeof utf8 - 1};
  arena memory = {0};
  uint16_t wide[6];
  char narrow[sizeof utf8] = "";
  CHECK(spells(unicode_from_units(utf16, 6, 2, &memory), utf8, text.length));
  CHECK(spells(unicode_from_units(utf8, text.length, 1, &memory), utf8, text.length));
  CHECK(spells(unicode_from_units(NULL, 0, 2, &memory), "", 0));
  CHECK(unicode_to_units(text, 2, NULL) == 6 && unicode_to_units(text, 2, wide) == 6);
  CHECK(memcmp(wide, utf16, sizeof utf16) == 0);
  CHECK(unicode_to_units(text, 1, narrow) == text.length && spells(text, narrow, text.length));
  arena_free(&memory);
}

TEST(damaged_text_gets_the_replacement_character) {
  arena memory = {0};
  uint16_t wide[2];
  CHECK(spells(unicode_from_units((const uint16_t[]){0xD83C, 'a', 0xDFB2}, 3, 2, &memory),
               "\xEF\xBF\xBD\x61\xEF\xBF\xBD", 7));
  CHECK(unicode_to_units((text_span){"\xE5z", 2}, 2, wide) == 2);
  CHECK(wide[0] == 0xFFFD && wide[1] == 'z');
  arena_free(&memory);
}
