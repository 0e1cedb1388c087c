/* A Modbus TCP server that turns a chromatograph's analyses into results. See docs/scada.md. */
#define _POSIX_C_SOURCE 200809L

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "client.h"

enum { MAX_CLIENTS = 16, LISTENER = MAX_CLIENTS };

static const char USAGE[] = "usage: scada [--address IPV4] [--port 0..65535] [--word-order high-first|low-first]\n"
                            "The defaults are 127.0.0.1, 1502 and high-first. Port 0 takes any free one.\n";

typedef struct {
    const char *address;
    int port;
    bool low_word_first;
} options;

typedef struct {
    /* The clients' sockets, -1 where a place is free, and then the listening one. */
    struct pollfd sockets[MAX_CLIENTS + 1];
    client clients[MAX_CLIENTS];
    /* The value of `events` when each client was last heard from, or 0 where a place is free. */
    uint64_t last_heard[MAX_CLIENTS], events;
} server;

static volatile sig_atomic_t is_stopping;

static void stop(int signal_number)
{
    (void)signal_number;
    is_stopping = 1;
}

static bool parse_option(const char *name, const char *value, options *chosen)
{
    if (strcmp(name, "--address") == 0) {
        struct in_addr address;
        chosen->address = value;
        /* libmodbus listens on every interface if the text merely starts with a zero. */
        return inet_pton(AF_INET, value, &address) == 1 && (value[0] != '0' || address.s_addr == 0);
    }
    if (strcmp(name, "--port") == 0) {
        char *end;
        const long port = strtol(value, &end, 10);
        chosen->port = (int)port;
        return end != value && *end == '\0' && port >= 0 && port <= UINT16_MAX;
    }
    chosen->low_word_first = strcmp(value, "low-first") == 0;
    return strcmp(name, "--word-order") == 0 && (chosen->low_word_first || strcmp(value, "high-first") == 0);
}

static bool make_non_blocking(int socket)
{
    return fcntl(socket, F_SETFL, O_NONBLOCK) == 0;
}

static bool announce(int listener)
{
    struct sockaddr_in bound;
    socklen_t size = sizeof bound;
    if (getsockname(listener, (struct sockaddr *)&bound, &size) != 0) return false;
    printf("listening on %s:%d\n", inet_ntoa(bound.sin_addr), ntohs(bound.sin_port));
    return fflush(stdout) == 0;
}

static void drop(server *self, int place)
{
    if (self->sockets[place].fd >= 0) close(self->sockets[place].fd);
    self->sockets[place] = (struct pollfd){.fd = -1, .events = POLLIN};
    self->clients[place] = (client){0};
    self->last_heard[place] = 0;
}

/* With no place free, the longest silent client gives way, so vanished ones cannot lock others out. */
static void admit(server *self)
{
    const int socket = accept(self->sockets[LISTENER].fd, NULL, NULL);
    if (socket < 0) return;
    int place = 0;
    for (int i = 1; i < MAX_CLIENTS; i++) {
        if (self->last_heard[i] < self->last_heard[place]) place = i;
    }
    drop(self, place);
    self->sockets[place].fd = socket;
    self->last_heard[place] = ++self->events;
    if (!make_non_blocking(socket)) drop(self, place);
}

/* Until a signal asks it to stop. Returns false, with errno set, if it cannot go on. */
static bool serve(int listener, modbus_t *modbus, instrument *instrument)
{
    server self = {.sockets[LISTENER] = {.fd = listener, .events = POLLIN}};
    for (int i = 0; i < MAX_CLIENTS; i++) self.sockets[i] = (struct pollfd){.fd = -1};

    while (!is_stopping) {
        /* The time-out catches a signal that came just before the wait. */
        if (poll(self.sockets, MAX_CLIENTS + 1, 1000) < 0) {
            if (errno == EINTR) continue;
            return false;
        }
        for (int i = 0; i < MAX_CLIENTS; i++) {
            if (self.sockets[i].revents == 0) continue;
            self.last_heard[i] = ++self.events;
            if (!client_serve(&self.clients[i], self.sockets[i].fd, modbus, instrument)) drop(&self, i);
        }
        if (self.sockets[LISTENER].revents != 0) admit(&self);
    }
    for (int i = 0; i < MAX_CLIENTS; i++) drop(&self, i);
    return true;
}

int main(int argc, char **argv)
{
    options chosen = {.address = "127.0.0.1", .port = 1502};
    for (int i = 1; i < argc; i += 2) {
        if (strcmp(argv[i], "--help") == 0) return fputs(USAGE, stdout) < 0;
        if (i + 1 == argc || !parse_option(argv[i], argv[i + 1], &chosen)) {
            fprintf(stderr, "scada: cannot use %s %s\n%s", argv[i], i + 1 < argc ? argv[i + 1] : "by itself", USAGE);
            return 2;
        }
    }

    static instrument instrument;
    const int32_t status = instrument_start(&instrument, chosen.low_word_first);
    if (status != GASCV_OK) {
        fprintf(stderr, "scada: %s\n", gascv_status_text(status));
        return 1;
    }

    const struct sigaction stopping = {.sa_handler = stop};
    sigaction(SIGINT, &stopping, NULL);
    sigaction(SIGTERM, &stopping, NULL);
    signal(SIGPIPE, SIG_IGN);

    modbus_t *modbus = modbus_new_tcp(chosen.address, chosen.port);
    const int listener = modbus ? modbus_tcp_listen(modbus, 4 * MAX_CLIENTS) : -1;
    const bool ended_well =
        listener >= 0 && make_non_blocking(listener) && announce(listener) && serve(listener, modbus, &instrument);
    if (!ended_well) fprintf(stderr, "scada: %s:%d: %s\n", chosen.address, chosen.port, modbus_strerror(errno));
    if (listener >= 0) close(listener);
    modbus_free(modbus);
    return !ended_well;
}
