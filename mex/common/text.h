/* Text to and from the host. Octave's mxChar is a byte of UTF-8, and MATLAB's a unit of UTF-16. */
#ifndef NASHD_TEXT_H
#define NASHD_TEXT_H

#include "common/gateway.h"
#include "files/unicode.h"

/* A copy of a row of text, followed by a NUL. The bytes are NULL if `array` is anything else. */
text_span read_text(const mxArray *array, arena *memory);

/* A row of text; 0-by-0 if it is empty. */
mxArray *make_text(text_span text);

/* These ignore the case of ASCII letters, in every locale. */
bool same_letter(char one, char other);
bool same_word(const char *one, const char *other);
bool begins_with(const char *word, const char *beginning);

#endif
