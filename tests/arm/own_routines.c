/* Firmware's own routines, under names that Rust's run-time library also defines. All are wrong on purpose. */
int own_calls;

/* The types do not matter: nothing looks at the results. */
#define OWN(name) \
    void name(void); \
    void name(void) { own_calls++; }

OWN(sin) OWN(sqrt) OWN(exp) OWN(log)
OWN(memcpy) OWN(memset) OWN(memcmp) OWN(__aeabi_memcpy) OWN(__aeabi_memclr8)
OWN(__aeabi_dadd) OWN(__aeabi_dsub) OWN(__aeabi_dmul) OWN(__aeabi_ddiv) OWN(__aeabi_dcmplt) OWN(__aeabi_uldivmod)
