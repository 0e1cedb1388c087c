/*
 * The prebuilt core of `rustup target add` names this symbol, which only std defines. The library never
 * unwinds, but 64-bit Windows may ask about a processor exception: 1 passes it on to the caller.
 */
int rust_eh_personality(void)
{
    return 1;
}
