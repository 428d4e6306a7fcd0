#include "files/json.h"

#include <string.h>

#include "files/decimal.h"
#include "files/quoted.h"
#include "files/scanner.h"

enum { DEEPEST_NESTING = 64, PLACE_BYTES = 22, BYTES_BETWEEN_CHECKS = 1 << 20 };

bool json_begins(const char *bytes, size_t size) {
  /* Blanks, byte-order marks, and the NUL that pads a wide character. */
  static const char padding[] = " \t\r\n\xEF\xBB\xBF\xFE\xFF";
  size_t k = 0;
  while (k < size && memchr(padding, bytes[k], sizeof padding) != NULL) {
    k++;
  }
  return k < size && bytes[k] == '{';
}

static size_t count_runs_of_digits(text_span text) {
  size_t runs = 0;
  for (size_t k = 0; k < text.length; k++) {
    runs += is_digit(text.bytes[k]) && !is_digit(text.bytes[k + 1]);
  }
  return runs;
}

/* These three return the end of what they write. */
static char *copy_string(scanner *s, char *to) {
  const char *close = quoted_end(s->at + 1, s->end);
  if (close == NULL) {
    scan_fail(s, "a string has no closing quote; check that the file was saved in full");
    return to;
  }
  const bool is_utf8 = utf8_is_valid((text_span){s->at, (size_t)(close - s->at)});
  for (bool escaped = false; s->at <= close; s->at++) {
    escaped = !escaped && *s->at == '\\';
    if (*s->at == '\0' || (escaped && strncmp(s->at, "\\u0000", 6) == 0)) {
      scan_fail(s, "a string holds the character NUL; remove it");
      break;
    }
    if (is_utf8) {
      *to++ = *s->at;
    } else {
      to += utf8_encode(windows_1252_code((unsigned char)*s->at), to);
    }
  }
  return to;
}

static char *replace_number(scanner *s, double *numbers, char *to) {
  const decimal_outcome outcome = decimal_read(&s->at, &numbers[s->numbers++]);
  if (outcome != DECIMAL_OK) {
    scan_fail(s, "a number is %s; write it like -1.25e3",
              outcome == DECIMAL_OVERFLOW ? "too large for a double" : "malformed");
  }
  return to + snprintf(to, PLACE_BYTES, "%zu ", s->numbers);
}

static char *copy_symbol(scanner *s, int *depth, char *to) {
  const char symbol = *s->at++;
  *depth += (symbol == '{' || symbol == '[') - (*depth > 0 && (symbol == '}' || symbol == ']'));
  if (*depth > DEEPEST_NESTING) {
    scan_fail(s, "brackets are nested over %d deep, so this is not a game", DEEPEST_NESTING);
  } else if (symbol == '\0') {
    scan_fail(s, "the text holds the character NUL; check that the file was saved in full");
  } else if ((unsigned char)symbol >= 0x80) {
    scan_fail(s, "a character beyond ASCII stands outside a string; use plain quotes and blanks");
  }
  *to = symbol;
  return to + 1;
}

nashd_status json_prepare(char *bytes, size_t size, json_file *file, file_fault *fault,
                          bool (*interrupted)(void), arena *memory) {
  scanner s = scan_begin(bytes, size, fault, interrupted, memory);
  if (s.status != NASHD_OK) {
    return s.status;
  }
  const text_span text = {s.begin, (size_t)(s.end - s.begin)};
  const size_t most_numbers = count_runs_of_digits(text);
  /* A byte of Windows-1252 takes up to three in UTF-8. */
  const size_t room = text.length * (utf8_is_valid(text) ? 1 : 3) + most_numbers * PLACE_BYTES;
  double *numbers = scan_alloc(&s, most_numbers + 1, sizeof *numbers);
  char *copy = scan_alloc(&s, room + 1, 1);
  char *to = copy;
  int depth = 0;
  for (const char *checked = s.at; s.status == NASHD_OK && s.at < s.end;) {
    s.token = s.at;
    if (s.at - checked > BYTES_BETWEEN_CHECKS) {
      checked = s.at;
      if (interrupted != NULL && interrupted()) {
        scan_fail(&s, "the reading was interrupted");
      }
    } else if (*s.at == '"') {
      to = copy_string(&s, to);
    } else if (is_digit(s.at[*s.at == '-'])) {
      to = replace_number(&s, numbers, to);
    } else {
      to = copy_symbol(&s, &depth, to);
    }
  }
  if (s.status == NASHD_OK) {
    *file = (json_file){{copy, (size_t)(to - copy)}, numbers, s.numbers};
  }
  return s.status;
}
