/* modbus_receive() waits for the rest of a request, and modbus_reply() sleeps after a malformed one.
 * Either would hold up every other client, so requests are framed and vetted here. */
#include "client.h"

#include <errno.h>
#include <string.h>
#include <sys/socket.h>

/* Where the fields of a request lie. Its length counts from the unit identifier on. */
enum { PROTOCOL = 2, LENGTH = 4, UNIT = 6, FUNCTION = 7, ADDRESS = 8, QUANTITY = 10, BYTE_COUNT = 12, DATA = 13 };

typedef struct {
    int first, count;
    bool is_write;
} span;

static int field(const client *self, int place)
{
    return self->request[place] << 8 | self->request[place + 1];
}

/* Finds the registers that a whole request names. Returns a Modbus exception, or 0. */
static unsigned parse(const client *self, span *registers)
{
    const int function = self->request[FUNCTION];
    int length = QUANTITY + 2, most = MODBUS_MAX_READ_REGISTERS;
    *registers = (span){.first = field(self, ADDRESS), .count = field(self, QUANTITY)};
    switch (function) {
    case MODBUS_FC_READ_HOLDING_REGISTERS:
    case MODBUS_FC_READ_INPUT_REGISTERS:
        break;
    case MODBUS_FC_WRITE_SINGLE_REGISTER:
        registers->is_write = true;
        registers->count = 1;
        break;
    case MODBUS_FC_WRITE_MULTIPLE_REGISTERS:
        registers->is_write = true;
        if (self->request[BYTE_COUNT] != 2 * registers->count) return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
        length = DATA + 2 * registers->count;
        most = MODBUS_MAX_WRITE_REGISTERS;
        break;
    default:
        return MODBUS_EXCEPTION_ILLEGAL_FUNCTION;
    }
    if (self->received != (size_t)length || registers->count < 1 || registers->count > most) {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    const int end = function == MODBUS_FC_READ_INPUT_REGISTERS ? INPUT_COUNT : HOLDING_COUNT;
    return registers->first + registers->count > end ? MODBUS_EXCEPTION_ILLEGAL_DATA_ADDRESS : 0;
}

/* Whether every holding register has been written since the last time that this was asked. */
static bool take_analysis(client *self)
{
    bool is_complete = true;
    for (int i = 0; i < HOLDING_COUNT; i++) is_complete &= self->is_written[i];
    memset(self->is_written, 0, sizeof self->is_written);
    return is_complete;
}

/* Returns the number of bytes sent, or -1. */
static int answer(client *self, modbus_t *modbus, instrument *instrument)
{
    span registers;
    const unsigned exception = parse(self, &registers);
    if (exception != 0) return modbus_reply_exception(modbus, self->request, exception);

    for (int i = 0; registers.is_write && i < registers.count; i++) self->is_written[registers.first + i] = true;
    const bool submits = self->is_written[HOLDING_COUNT - 1];
    if (submits && !take_analysis(self)) {
        return modbus_reply_exception(modbus, self->request, MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE);
    }

    modbus_mapping_t mapping = {.nb_registers = HOLDING_COUNT,
                                .tab_registers = self->holding,
                                .nb_input_registers = INPUT_COUNT,
                                .tab_input_registers = instrument->inputs};
    const int sent = modbus_reply(modbus, self->request, (int)self->received, &mapping);
    if (submits) instrument_cycle(instrument, self->holding);
    return sent;
}

/* As far as it is known yet. */
static size_t request_length(const client *self)
{
    return self->received < UNIT ? UNIT : UNIT + (size_t)field(self, LENGTH);
}

bool client_serve(client *self, int socket, modbus_t *modbus, instrument *instrument)
{
    const ssize_t count = recv(socket, self->request + self->received, request_length(self) - self->received, 0);
    if (count <= 0) return count < 0 && (errno == EAGAIN || errno == EWOULDBLOCK || errno == EINTR);
    self->received += (size_t)count;
    if (self->received < UNIT) return true;

    /* After a bad header there is no telling where the next request starts. */
    const size_t length = request_length(self);
    if (field(self, PROTOCOL) != 0 || length <= FUNCTION || length > sizeof self->request) return false;
    if (self->received < length) return true;

    /* A client that does not read its replies fills its socket, and then the sending fails. */
    modbus_set_socket(modbus, socket);
    const int sent = answer(self, modbus, instrument);
    self->received = 0;
    return sent >= 0;
}
