#include "files/quoted.h"

#include <stdlib.h>
#include <string.h>

enum { ESCAPE_BYTES = 6 }; /* \uXXXX */

static bool is_short_escape(const char *at, const char *end) {
  return end - at >= 2 && at[0] == '\\' && (at[1] == '"' || at[1] == '\\');
}

static bool read_unit_escape(const char *at, const char *end, uint32_t *unit) {
  if (end - at < ESCAPE_BYTES || at[0] != '\\' || at[1] != 'u') {
    return false;
  }
  const char digits[] = {at[2], at[3], at[4], at[5], '\0'};
  *unit = (uint32_t)strtoul(digits, NULL, 16);
  return strspn(digits, "0123456789abcdefABCDEF") == 4;
}

/* The length of the escape at `at`, whose character goes to *code; 0 if there is none. */
static size_t read_escape(const char *at, const char *end, uint32_t *code) {
  if (is_short_escape(at, end)) {
    *code = (uint32_t)at[1];
    return 2;
  }
  if (!read_unit_escape(at, end, code)) {
    return 0;
  }
  if (!is_surrogate(*code)) {
    return ESCAPE_BYTES;
  }
  uint32_t low = 0;
  *code = read_unit_escape(at + ESCAPE_BYTES, end, &low) ? join_surrogates(*code, low) : 0;
  return *code != 0 ? 2 * ESCAPE_BYTES : 0;
}

const char *quoted_end(const char *at, const char *end) {
  while (at < end && *at != '"') {
    at += is_short_escape(at, end) ? 2 : 1;
  }
  return at < end ? at : NULL;
}

static size_t read_plain(const char *at, const char *end, bool is_utf8, uint32_t *code) {
  if (*at == '\r') {
    /* CR CR LF is what a second conversion to Windows line breaks leaves. */
    *code = '\n';
    const size_t returns = end - at > 2 && at[1] == '\r' && at[2] == '\n' ? 2 : 1;
    return returns + (at + returns < end && at[returns] == '\n');
  }
  *code = windows_1252_code((unsigned char)*at);
  return is_utf8 ? utf8_decode(at, end, code) : 1;
}

text_span quoted_decode(text_span raw, bool has_escapes, arena *memory) {
  const bool is_utf8 = utf8_is_valid(raw);
  char *text = arena_alloc(memory, raw.length, is_utf8 ? 1 : 3);
  size_t length = 0;
  const char *end = raw.bytes + raw.length;
  for (const char *at = raw.bytes; text != NULL && at < end;) {
    uint32_t code = 0;
    const size_t escape = has_escapes ? read_escape(at, end, &code) : 0;
    at += escape > 0 ? escape : read_plain(at, end, is_utf8, &code);
    length += utf8_encode(code, text + length);
  }
  return (text_span){text, length};
}

/* Whether the character at `at` can stand in the file as it is. */
static bool stands_for_itself(text_span text, const char *at, quoted_kind kind) {
  const char *end = text.bytes + text.length;
  const unsigned char byte = (unsigned char)*at;
  if (kind == QUOTED_JSON) {
    return byte >= ' ' && byte <= '~' && byte != '\\';
  }
  if (byte == '\\') {
    /* Only before a character that is itself written plainly and starts no escape. */
    uint32_t unit = 0;
    return at + 1 < end && at[1] > ' ' && at[1] <= '~' && !is_short_escape(at, end) &&
           !read_unit_escape(at, end, &unit);
  }
  if (kind == QUOTED_PROSE) {
    return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t';
  }
  if (kind == QUOTED_DISGUISED_NAME && at == text.bytes) {
    return false;
  }
  if (byte == ' ') {
    return at > text.bytes && at + 1 < end && at[-1] != ' ';
  }
  return byte > ' ' && byte <= '~';
}

void quoted_write(text_span text, quoted_kind kind, FILE *stream) {
  (void)fputc('"', stream);
  for (size_t k = 0, length = 0; k < text.length; k += length) {
    const char *at = text.bytes + k;
    uint32_t code = 0;
    length = utf8_decode(at, text.bytes + text.length, &code);
    if (code == '"') {
      (void)fputs("\\\"", stream);
    } else if (stands_for_itself(text, at, kind)) {
      (void)fputc(*at, stream);
    } else if (code < 0x10000) {
      (void)fprintf(stream, "\\u%04x", code);
    } else {
      (void)fprintf(stream, "\\u%04x\\u%04x", 0xD800 + ((code - 0x10000) >> 10),
                    0xDC00 + (code & 0x3FF));
    }
  }
  (void)fputc('"', stream);
}
