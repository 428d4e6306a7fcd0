#include "files/unicode.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT = 0xFFFD, LAST_CODE = 0x10FFFF };

static size_t utf8_length(uint32_t code) {
  return 1 + (size_t)(code >= 0x80) + (size_t)(code >= 0x800) + (size_t)(code >= 0x10000);
}

size_t utf8_decode(const char *at, const char *end, uint32_t *code) {
  const unsigned char lead = (unsigned char)*at;
  *code = lead;
  if (lead < 0x80) {
    return 1;
  }
  const size_t length = 2 + (size_t)(lead >= 0xE0) + (size_t)(lead >= 0xF0);
  if (lead < 0xC0 || lead >= 0xF8 || length > (size_t)(end - at)) {
    return 0;
  }
  *code &= 0x7FU >> length;
  for (size_t k = 1; k < length; k++) {
    if ((at[k] & 0xC0) != 0x80) {
      return 0;
    }
    *code = *code << 6 | (uint32_t)(at[k] & 0x3F);
  }
  return utf8_length(*code) == length && *code <= LAST_CODE && !is_surrogate(*code) ? length : 0;
}

size_t utf8_encode(uint32_t code, char *to) {
  static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
  const size_t length = utf8_length(code);
  for (size_t k = length - 1; k > 0; k--, code >>= 6) {
    to[k] = (char)(0x80 | (code & 0x3F));
  }
  to[0] = (char)(lead[length] | code);
  return length;
}

bool utf8_is_valid(text_span text) {
  uint32_t code = 0;
  for (size_t k = 0, length = 0; k < text.length; k += length) {
    length = utf8_decode(text.bytes + k, text.bytes + text.length, &code);
    if (length == 0) {
      return false;
    }
  }
  return true;
}

uint32_t windows_1252_code(unsigned char byte) {
  static const uint16_t from_0x80[] = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

uint32_t join_surrogates(uint32_t high, uint32_t low) {
  const bool pair = high >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10;
  return pair ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : 0;
}

typedef struct {
  size_t width; /* bytes to a unit */
  bool big_endian;
} wide_encoding;

/* The unit at `offset`; U+FFFD if the file ends before it does. */
static uint32_t unit_at(text_span file, size_t offset, wide_encoding encoding) {
  if (offset + encoding.width > file.length) {
    return REPLACEMENT;
  }
  uint32_t unit = 0;
  for (size_t k = 0; k < encoding.width; k++) {
    const size_t place = encoding.big_endian ? k : encoding.width - 1 - k;
    unit = unit << 8 | (unsigned char)file.bytes[offset + place];
  }
  return unit;
}

static uint32_t next_code(text_span file, size_t *offset, wide_encoding encoding) {
  const uint32_t unit = unit_at(file, *offset, encoding);
  *offset += encoding.width;
  if (!is_surrogate(unit)) {
    return unit <= LAST_CODE ? unit : REPLACEMENT;
  }
  const uint32_t joined = join_surrogates(unit, unit_at(file, *offset, encoding));
  *offset += joined != 0 ? encoding.width : 0;
  return joined != 0 ? joined : REPLACEMENT;
}

static text_span transcode(char *bytes, size_t size, wide_encoding encoding, arena *memory) {
  const text_span file = {bytes, size};
  const size_t start = unit_at(file, 0, encoding) == BYTE_ORDER_MARK ? encoding.width : 0;
  size_t length = 0;
  bool overtakes = false; /* whether writing in place would pass the reading */
  for (size_t offset = start; offset < size;) {
    length += utf8_length(next_code(file, &offset, encoding));
    overtakes |= length > offset || length > size;
  }
  char *text = overtakes ? arena_alloc(memory, length + 1, 1) : bytes;
  if (text == NULL) {
    return (text_span){NULL, 0};
  }
  length = 0;
  for (size_t offset = start; offset < size;) {
    length += utf8_encode(next_code(file, &offset, encoding), text + length);
  }
  text[length] = '\0';
  return (text_span){text, length};
}

text_span unicode_file_text(char *bytes, size_t size, arena *memory) {
  static const wide_encoding encodings[] = {{4, false}, {4, true}, {2, false}, {2, true}};
  text_span text = {bytes, size};
  for (size_t k = 0; k < sizeof encodings / sizeof encodings[0]; k++) {
    /* Without a mark, the zero bytes give the encoding away: every format starts with ASCII. */
    const uint32_t first = unit_at(text, 0, encodings[k]);
    if (first == BYTE_ORDER_MARK || (first > 0 && first < 0x80)) {
      text = transcode(bytes, size, encodings[k], memory);
      break;
    }
  }
  while (text.length >= 3 && memcmp(text.bytes, "\xEF\xBB\xBF", 3) == 0) {
    text = (text_span){text.bytes + 3, text.length - 3};
  }
  return text;
}

text_span unicode_from_units(const void *units, size_t count, size_t width, arena *memory) {
  const uint16_t one = 1;
  const wide_encoding native = {width, *(const char *)&one == 0};
  const text_span wide = {units, count * width};
  char *text = arena_alloc(memory, count + 1, width == 1 ? 1 : utf8_length(UINT16_MAX));
  if (text == NULL) {
    return (text_span){NULL, 0};
  }
  size_t length = 0;
  for (size_t offset = 0; offset < wide.length;) {
    if (width == 1) {
      text[length++] = wide.bytes[offset++];
    } else {
      length += utf8_encode(next_code(wide, &offset, native), text + length);
    }
  }
  text[length] = '\0';
  return (text_span){text, length};
}

size_t unicode_to_units(text_span text, size_t width, void *units) {
  if (width == 1) {
    if (units != NULL && text.length > 0) {
      memcpy(units, text.bytes, text.length);
    }
    return text.length;
  }
  size_t count = 0;
  for (size_t k = 0; k < text.length;) {
    uint32_t code = 0;
    const size_t length = utf8_decode(text.bytes + k, text.bytes + text.length, &code);
    code = length > 0 ? code : REPLACEMENT;
    k += length > 0 ? length : 1;
    const bool paired = code > UINT16_MAX;
    const uint16_t pair[] = {(uint16_t)(paired ? 0xD800 + ((code - 0x10000) >> 10) : code),
                             (uint16_t)(0xDC00 + (code & 0x3FF))};
    if (units != NULL) {
      memcpy((uint16_t *)units + count, pair, (1 + (size_t)paired) * sizeof *pair);
    }
    count += 1 + (size_t)paired;
  }
  return count;
}
