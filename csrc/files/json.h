/* Preparing JSON for the host's decoder, which rounds numbers loosely and recurses without limit.
 */
#ifndef NASHD_JSON_H
#define NASHD_JSON_H

#include "files/game_file.h"

/* The text is UTF-8 with the file's line breaks. Each number in it is replaced by its place in
 * `numbers`, counted from 1. */
typedef struct {
  text_span text;
  const double *numbers;
  size_t count;
} json_file;

/* Whether the bytes begin with a brace, in any encoding of unicode.h. */
bool json_begins(const char *bytes, size_t size);

/* As game_file_parse. The syntax is left for the decoder to check. */
nashd_status json_prepare(char *bytes, size_t size, json_file *file, file_fault *fault,
                          bool (*interrupted)(void), arena *memory);

#endif
