/* The quoted strings of .nfg files.
 *
 * \" is a quote, \\ a backslash and \uXXXX a UTF-16 unit; any other backslash stands for itself.
 * Gambit 16.7 knows only the first of these, misreads the second, and takes the third as plain
 * text. It also refuses a player's or strategy's name that is not printable ASCII with single
 * spaces inside, and pygambit cannot show a title that is not ASCII. Writing \uXXXX in all those
 * places gives a file that both programs load. */
#ifndef NASHD_QUOTED_H
#define NASHD_QUOTED_H

#include <stdio.h>

#include "files/unicode.h"

/* The quote that closes the string whose contents begin at `at`; NULL if there is none. */
const char *quoted_end(const char *at, const char *end);

/* Text as a file holds it, in UTF-8 with LF for each line break. What is not valid UTF-8 is taken
 * as Windows-1252. The bytes are NULL when memory runs out. */
text_span quoted_decode(text_span raw, bool has_escapes, arena *memory);

typedef enum {
  QUOTED_PROSE,
  QUOTED_NAME,
  QUOTED_DISGUISED_NAME, /* the first character is escaped, whatever it is */
  QUOTED_JSON,           /* a string of JSON, which has the same escapes */
} quoted_kind;

/* Writes valid UTF-8 between quotes. */
void quoted_write(text_span text, quoted_kind kind, FILE *stream);

#endif
