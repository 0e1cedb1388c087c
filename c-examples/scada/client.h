/* One Modbus TCP connection. It has holding registers of its own, so analyses from two never mix. */
#ifndef CLIENT_H
#define CLIENT_H

#include <modbus.h>
#include <stddef.h>

#include "instrument.h"

typedef struct {
    uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
    size_t received;
    uint16_t holding[HOLDING_COUNT];
    /* Since this client last submitted an analysis. */
    bool is_written[HOLDING_COUNT];
} client;

/* Takes what has arrived on a non-blocking socket, and answers a request once it is whole.
 * Returns false if the connection should be closed. A new client is all zero. */
bool client_serve(client *self, int socket, modbus_t *modbus, instrument *instrument);

#endif
