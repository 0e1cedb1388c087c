/* Exits with 0 if the firmware gets the routines of own_routines.c, and the library does not. */
#include "gascv.h"

extern int own_calls;

void sin(void), memcpy(void), __aeabi_dadd(void), __aeabi_dmul(void);

int main(void)
{
    if (gascv_self_test() != GASCV_OK || own_calls != 0)
        return 1;
    sin();
    memcpy();
    __aeabi_dadd();
    __aeabi_dmul();
    return own_calls == 4 ? 0 : 2;
}
