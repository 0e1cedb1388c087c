/* Reads comma-separated text a line at a time, with no heap. */

#ifndef CSV_H
#define CSV_H

#include <stdio.h>

#define CSV_MAX_LINE 16384
#define CSV_MAX_CELLS 256

/* Set `file`, opened in binary mode, and zero the rest. */
struct csv {
    FILE *file;
    long line;         /* The number of the line last read, from 1. */
    const char *fault; /* Why that line cannot be read, or NULL. */
    int cells;
    char *cell[CSV_MAX_CELLS]; /* Without quotes, or the spaces around them. */
    char text[CSV_MAX_LINE + 1];
};

/* Reads the next line that has a fault or any cell that is not empty. Returns 0 if there is none;
   ferror() then tells a failure from the end of the file. */
int csv_next(struct csv *csv);

/* Reads a cell that is a decimal number and nothing else. Returns 0 if it is not. */
int csv_number(const char *cell, double *number);

/* Cuts the spaces from both ends of `text`, in place. */
char *csv_trim(char *text);

#endif
