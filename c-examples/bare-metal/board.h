/* What the controller needs from your hardware. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stdint.h>

/* Adds ASCII text to the display or log. */
void board_print(const char *text);

/* Reads what board_store() last wrote, and returns its length: 0 if nothing was ever stored. */
int32_t board_recall(uint8_t bytes[], int32_t capacity);

/* Writes to non-volatile memory. */
bool board_store(const uint8_t bytes[], int32_t length);

#endif
