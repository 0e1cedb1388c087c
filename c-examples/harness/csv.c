#include "csv.h"

#include <stdlib.h>
#include <string.h>

#define QUOTED(number) #number
#define TEXT(macro) QUOTED(macro)

static const char spaces[] = " \t";

/* Reads up to LF, CRLF or CR. Returns 0 at the end of the file. */
static int read_line(struct csv *csv)
{
    size_t length = 0;
    int c = getc(csv->file);

    if (c == EOF) {
        return 0;
    }
    csv->line++;
    csv->fault = NULL;
    for (; c != EOF && c != '\n' && c != '\r'; c = getc(csv->file)) {
        if (c == '\0') {
            csv->fault = "the line holds a NUL byte, as UTF-16 and workbooks do; save the file as CSV in UTF-8";
        } else if (length < CSV_MAX_LINE) {
            csv->text[length++] = (char)c;
        } else if (!csv->fault) {
            csv->fault = "the line is longer than " TEXT(CSV_MAX_LINE) " bytes";
        }
    }
    if (c == '\r' && (c = getc(csv->file)) != '\n') {
        ungetc(c, csv->file);
    }
    csv->text[length] = '\0';
    return !ferror(csv->file);
}

/* Removes a cell's quotes in place, and reads "" as one. Returns what follows them, or NULL if they stay open. */
static char *unquote(char *cell)
{
    for (char *from = cell + 1; *from; from++) {
        if (*from == '"' && *++from != '"') {
            *cell = '\0';
            return from;
        }
        *cell++ = *from;
    }
    return NULL;
}

/* Returns a fault, or NULL. */
static const char *split(struct csv *csv, char *rest)
{
    for (csv->cells = 0; csv->cells < CSV_MAX_CELLS;) {
        char *cell = rest + strspn(rest, spaces), end;

        if (*cell != '"') {
            rest = cell + strcspn(cell, ",");
        } else if ((rest = unquote(cell)) != NULL) {
            rest += strspn(rest, spaces);
        } else {
            return "a quote is not closed on its line";
        }
        end = *rest;
        if (end != ',' && end != '\0') {
            return "text follows a closing quote; separate cells with commas";
        }
        *rest++ = '\0';
        csv->cell[csv->cells++] = csv_trim(cell);
        if (end == '\0') {
            return NULL;
        }
    }
    return "the line has more than " TEXT(CSV_MAX_CELLS) " cells";
}

int csv_next(struct csv *csv)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";

    while (read_line(csv)) {
        const size_t mark = strlen(byte_order_mark);

        if (!csv->fault) {
            csv->fault = split(csv, csv->text + (strncmp(csv->text, byte_order_mark, mark) == 0 ? mark : 0));
        }
        if (csv->fault) {
            return 1;
        }
        for (int i = 0; i < csv->cells; i++) {
            if (*csv->cell[i]) {
                return 1;
            }
        }
    }
    return 0;
}

int csv_number(const char *cell, double *number)
{
    char *end;

    /* By itself, strtod would also take "nan", "inf" and "0x1p3". */
    if (cell[strspn(cell, "0123456789+-.eE")] != '\0') {
        return 0;
    }
    *number = strtod(cell, &end);
    return end != cell && *end == '\0';
}

char *csv_trim(char *text)
{
    size_t length = strlen(text);

    while (length > 0 && strchr(spaces, text[length - 1])) {
        text[--length] = '\0';
    }
    return text + strspn(text, spaces);
}
